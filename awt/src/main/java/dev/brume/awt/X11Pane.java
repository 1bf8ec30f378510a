package dev.brume.awt;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.*;

import java.nio.IntBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.jawt.JAWTX11DrawingSurfaceInfo;
import org.lwjgl.system.libc.LibCStdlib;
import org.lwjgl.vulkan.VkInstance;

/** A child window on X11. It asks for no input events, so the server passes them on to the canvas. */
final class X11Pane implements Pane {
    private static final int VK_STRUCTURE_TYPE_XCB_SURFACE_CREATE_INFO_KHR = 1000005000;
    private static final int COPY_FROM_PARENT = 0;
    private static final int CLASS_INPUT_OUTPUT = 1;
    private static final int CW_EVENT_MASK = 0x800;
    private static final int EVENT_MASK_EXPOSURE = 0x8000;
    private static final int CONFIG_WIDTH_AND_HEIGHT = 0x4 | 0x8;
    private static final int LARGEST_SIDE = Short.MAX_VALUE;

    private static @Nullable Server shared;

    private final Server server = server();
    private final int window = (int) server.call("xcb_generate_id");

    X11Pane(Runnable exposed) {
        try (MemoryStack stack = stackPush()) {
            long events = memAddress(stack.ints(EVENT_MASK_EXPOSURE));
            server.request(
                    "xcb_create_window",
                    COPY_FROM_PARENT,
                    window,
                    server.root,
                    0,
                    0,
                    1,
                    1,
                    0,
                    CLASS_INPUT_OUTPUT,
                    COPY_FROM_PARENT,
                    CW_EVENT_MASK,
                    events);
        }
        server.listeners.put(window, exposed);
    }

    private static synchronized Server server() {
        if (shared == null) {
            shared = new Server();
            Thread thread = new Thread(shared::listen, "Brume canvas events");
            thread.setDaemon(true);
            thread.start();
        }
        return shared;
    }

    @Override
    public String extension() {
        return "VK_KHR_xcb_surface";
    }

    @Override
    public long createSurface(VkInstance instance) {
        return Pane.surface(
                instance,
                "vkCreateXcbSurfaceKHR",
                VK_STRUCTURE_TYPE_XCB_SURFACE_CREATE_INFO_KHR,
                server.connection,
                window);
    }

    @Override
    public long parentIn(long platformInfo) {
        return JAWTX11DrawingSurfaceInfo.create(platformInfo).drawable();
    }

    @Override
    public void attach(long parent) {
        server.request("xcb_reparent_window", window, parent, 0, 0);
        server.request("xcb_map_window", window);
    }

    @Override
    public void place(BrumeCanvas.Area area) {
        try (MemoryStack stack = stackPush()) {
            IntBuffer size = stack.ints(side(area.width()), side(area.height()));
            server.request("xcb_configure_window", window, CONFIG_WIDTH_AND_HEIGHT, memAddress(size));
        }
    }

    private static int side(int pixels) {
        return Math.max(1, Math.min(LARGEST_SIDE, pixels));
    }

    @Override
    public void detach() {
        server.request("xcb_unmap_window", window);
        server.request("xcb_reparent_window", window, server.root, 0, 0);
    }

    @Override
    public void destroy() {
        server.listeners.remove(window);
        server.request("xcb_destroy_window", window);
    }

    /** One connection for the process, apart from AWT's, whose lock a presenting driver would not take. Thread-safe. */
    private static final class Server {
        private static final int EXPOSE = 12;
        private static final int EXPOSE_WINDOW = 4;
        private static final int FORMAT_BYTES = 8;

        private final Natives xcb = new Natives("libxcb.so.1");
        private final Map<Integer, Runnable> listeners = new ConcurrentHashMap<>();
        private final long connection;
        private final int root;

        Server() {
            try (MemoryStack stack = stackPush()) {
                IntBuffer screenNumber = stack.ints(0);
                connection = xcb.call("xcb_connect", NULL, memAddress(screenNumber));
                if ((int) call("xcb_connection_has_error") != 0) {
                    call("xcb_disconnect");
                    throw Pane.unavailable(
                            "there is no X server at DISPLAY=" + System.getenv("DISPLAY") + "; start one", null);
                }
                // The screens follow the pixmap formats, and each begins with its root window.
                long setup = call("xcb_get_setup");
                long formats = (int) xcb.call("xcb_setup_pixmap_formats_length", setup);
                long screen = xcb.call("xcb_setup_pixmap_formats", setup) + formats * FORMAT_BYTES;
                for (int i = 0; i < screenNumber.get(0); i++) {
                    screen += (int) xcb.call("xcb_screen_sizeof", screen);
                }
                root = memGetInt(screen);
            }
        }

        long call(String function, Number... arguments) {
            Number[] all = new Number[arguments.length + 1];
            all[0] = connection;
            System.arraycopy(arguments, 0, all, 1, arguments.length);
            return xcb.call(function, all);
        }

        /** Returns once the server has carried out the request. */
        void request(String function, Number... arguments) {
            long error = call("xcb_request_check", (int) call(function + "_checked", arguments));
            if (error != NULL) {
                int code = Byte.toUnsignedInt(memGetByte(error + 1));
                LibCStdlib.nfree(error);
                throw Pane.unavailable(
                        function + " gave the X error " + code + "; keep the canvas on the screen that DISPLAY names",
                        null);
            }
        }

        void listen() {
            for (long event = call("xcb_wait_for_event"); event != NULL; event = call("xcb_wait_for_event")) {
                Runnable exposed = memGetByte(event) == EXPOSE ? listeners.get(memGetInt(event + EXPOSE_WINDOW)) : null;
                LibCStdlib.nfree(event);
                if (exposed != null) {
                    exposed.run();
                }
            }
        }
    }
}
