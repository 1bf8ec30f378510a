package dev.brume.awt;

import dev.brume.vulkan.VulkanWindow;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.event.HierarchyEvent;
import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkInstance;

/**
 * A canvas that shows a device's frames: add it to an AWT or Swing container, and pass it to
 * {@link dev.brume.vulkan.BrumeVulkan#window} or {@link dev.brume.vulkan.BrumeVulkan#createAdditionalSwapChain}.
 *
 * <p>The device may be created before or after the canvas is shown, and may draw on any thread. The canvas may be hidden,
 * removed, or moved to another parent or window at any time. Meanwhile frames are drawn and not shown, and the device
 * loses nothing. A program that draws only on demand overrides {@link #paint} and presents there.
 *
 * <p>{@link #width} and {@link #height} count the display's pixels, where {@code getWidth}, {@code getHeight} and mouse
 * events count AWT's units, which on a HiDPI display are larger.
 */
@SuppressWarnings("serial")
public class BrumeCanvas extends Canvas implements VulkanWindow {
    private static final Cleaner CLEANER = Cleaner.create();

    /** Guards the creation of the pane. Taken after the tree lock, or alone. */
    private final Object lock = new Object();

    private @Nullable Pane pane;
    private volatile Area area = new Area(0, 0, 1, false);
    private volatile boolean wasShown;

    /** The size in pixels, the pixels in one of AWT's units, and whether the canvas and all its parents are visible. */
    record Area(int width, int height, double scale, boolean showing) {}

    /**
     * Creates a canvas.
     *
     * @throws java.awt.HeadlessException if there is no display
     */
    public BrumeCanvas() {
        // Fails here, with AWT's own advice, and not later inside a device.
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        addPropertyChangeListener("graphicsConfiguration", event -> measure());
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                measure();
            }
        });
    }

    @Override
    public final List<String> instanceExtensions() {
        return List.of(pane().extension());
    }

    @Override
    public final long createSurface(VkInstance instance) {
        return pane().createSurface(instance);
    }

    /** Returns the width in pixels; 0 while the canvas, having once been shown, is hidden, removed or minimised. */
    @Override
    public final int width() {
        return isAway() ? 0 : area.width;
    }

    /** Returns the height in pixels; 0 while the canvas, having once been shown, is hidden, removed or minimised. */
    @Override
    public final int height() {
        return isAway() ? 0 : area.height;
    }

    /** Takes no tree lock: the event thread may hold that while it waits for the device that asks here. */
    private boolean isAway() {
        for (Component parent = getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof Frame frame && (frame.getExtendedState() & Frame.ICONIFIED) != 0) {
                return true;
            }
        }
        return wasShown && !area.showing;
    }

    @Override
    public void addNotify() {
        synchronized (getTreeLock()) {
            super.addNotify();
            Pane attached = pane();
            attached.attach(Jawt.read(this, attached::parentIn));
            if (attached.needsResize()) {
                super.setBounds(getX(), getY(), getWidth() + 1, getHeight());
                super.setBounds(getX(), getY(), getWidth() - 1, getHeight());
            }
            measure();
        }
    }

    @Override
    public void removeNotify() {
        synchronized (getTreeLock()) {
            if (isDisplayable()) {
                pane().detach();
            }
            super.removeNotify();
            measure();
        }
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        measure();
    }

    /** Paints nothing, where a plain canvas would clear itself. */
    @Override
    public void paint(Graphics graphics) {}

    @Override
    public void update(Graphics graphics) {
        paint(graphics);
    }

    private void measure() {
        synchronized (getTreeLock()) {
            GraphicsConfiguration screen = getGraphicsConfiguration();
            double scale =
                    screen == null ? area.scale : screen.getDefaultTransform().getScaleX();
            Area now = new Area(pixels(getWidth(), scale), pixels(getHeight(), scale), scale, isShowing());
            if (isDisplayable()) {
                // Before the size is published, so that a new swapchain finds its window ready.
                pane().place(now);
            }
            boolean changed = !now.equals(area);
            area = now;
            if (now.showing) {
                wasShown = true;
                if (changed) {
                    repaint();
                }
            }
        }
    }

    /** Rounds up, so that a fractional scale leaves no gap. */
    private static int pixels(int units, double scale) {
        return (int) Math.ceil(Math.max(0, units) * scale);
    }

    /** A device refers to its canvas until its surface is destroyed, so the pane is never freed too early. */
    private Pane pane() {
        synchronized (lock) {
            if (pane == null) {
                pane = Pane.create(repainter(new WeakReference<>(this)));
                CLEANER.register(this, pane::destroy);
            }
            return pane;
        }
    }

    private static Runnable repainter(WeakReference<Component> reference) {
        return () -> {
            Component canvas = reference.get();
            if (canvas != null) {
                canvas.repaint();
            }
        };
    }
}
