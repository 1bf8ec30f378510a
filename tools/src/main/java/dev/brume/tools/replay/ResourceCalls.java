package dev.brume.tools.replay;

import static dev.brume.D3D9.*;
import static dev.brume.tools.replay.Structures.*;

import dev.brume.BaseTexture;
import dev.brume.CubeTexture;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Query;
import dev.brume.Resource;
import dev.brume.Texture;
import dev.brume.VolumeTexture;
import dev.brume.tools.trace.Call;
import java.util.List;
import java.util.function.BiFunction;

/** Plays the creation of resources, their reference counts, and their methods other than locks. */
final class ResourceCalls {
    /** Direct3D 9Ex's RESTRICTED_CONTENT, RESTRICT_SHARED_RESOURCE, its _DRIVER form, and NONSECURE. */
    private static final int SHARING_USAGES = 0x800 | 0x2000 | 0x1000 | 0x800000;

    private final Handlers on;
    private final ObjectTable objects;
    private final Audience audience;

    private ResourceCalls(Handlers on, ObjectTable objects, Audience audience) {
        this.on = on;
        this.objects = objects;
        this.audience = audience;
    }

    static void register(Handlers on, ObjectTable objects, Audience audience) {
        ResourceCalls calls = new ResourceCalls(on, objects, audience);
        calls.creation();
        calls.surfaces();
        calls.references();
        calls.methods();
    }

    private void creation() {
        resource(
                "CreateVertexBuffer",
                5,
                (d, c) -> d.createVertexBuffer(c.integer(1), usage(c, 2), c.integer(3), c.integer(4)));
        resource(
                "CreateIndexBuffer",
                5,
                (d, c) -> d.createIndexBuffer(c.integer(1), usage(c, 2), c.integer(3), c.integer(4)));
        resource(
                "CreateTexture",
                7,
                (d, c) -> d.createTexture(
                        c.integer(1),
                        c.integer(2),
                        c.integer(3),
                        usage(c, 4),
                        format(c, 5, usage(c, 4)),
                        c.integer(6)));
        resource(
                "CreateCubeTexture",
                6,
                (d, c) -> d.createCubeTexture(
                        c.integer(1), c.integer(2), usage(c, 3), format(c, 4, usage(c, 3)), c.integer(5)));
        resource(
                "CreateVolumeTexture",
                8,
                (d, c) -> d.createVolumeTexture(
                        c.integer(1),
                        c.integer(2),
                        c.integer(3),
                        c.integer(4),
                        usage(c, 5),
                        c.integer(6),
                        c.integer(7)));
        create("CreateVertexDeclaration", (d, c) -> d.createVertexDeclaration(declaration(c.argument(1))));
        create("CreateVertexShader", (d, c) -> d.createVertexShader(bytes(c.argument(1))));
        create("CreatePixelShader", (d, c) -> d.createPixelShader(bytes(c.argument(1))));
        create("CreateQuery", ResourceCalls::createQuery);
    }

    /** The extended forms only add a usage, whose flags restrict sharing with other processes. */
    private void surfaces() {
        for (String form : List.of("", "Ex")) {
            resource(
                    "CreateRenderTarget" + form,
                    7,
                    (d, c) -> d.createRenderTarget(
                            c.integer(1),
                            c.integer(2),
                            format(c, 3, D3DUSAGE_RENDERTARGET),
                            samples(d, c),
                            0,
                            c.flag(6)));
            resource(
                    "CreateDepthStencilSurface" + form,
                    7,
                    (d, c) -> d.createDepthStencilSurface(
                            c.integer(1),
                            c.integer(2),
                            format(c, 3, D3DUSAGE_DEPTHSTENCIL),
                            samples(d, c),
                            0,
                            c.flag(6)));
            resource(
                    "CreateOffscreenPlainSurface" + form,
                    5,
                    (d, c) -> d.createOffscreenPlainSurface(c.integer(1), c.integer(2), c.integer(3), c.integer(4)));
        }
    }

    private void references() {
        on.anyInterface("QueryInterface", objects::queryInterface);
        on.anyInterface("AddRef", objects::addRef);
        on.anyInterface("Release", objects::release);
        on.anyInterface("GetDevice", c -> objects.lent(c, 1, objects.deviceOf(c), objects.deviceOf(c)));
        on.anyInterface("GetContainer", this::getContainer);
        on.method(Texture.class, "GetSurfaceLevel", (t, c) -> objects.lent(c, 2, t.getSurfaceLevel(c.integer(1)), t));
        on.method(
                CubeTexture.class,
                "GetCubeMapSurface",
                (t, c) -> objects.lent(c, 3, t.getCubeMapSurface(c.integer(1), c.integer(2)), t));
        on.method(VolumeTexture.class, "GetVolumeLevel", (t, c) -> objects.lent(c, 2, new Volume(t, c.integer(1)), t));
    }

    private void methods() {
        on.device("EvictManagedResources", (d, c) -> d.evictManagedResources());
        on.method(Resource.class, "PreLoad", (resource, c) -> resource.preLoad());
        on.method(Resource.class, "SetPriority", (resource, c) -> resource.setPriority(c.integer(1)));
        on.method(BaseTexture.class, "SetLOD", (t, c) -> t.setLOD(c.integer(1)));
        on.method(BaseTexture.class, "SetAutoGenFilterType", (t, c) -> t.setAutoGenFilterType(c.integer(1)));
        on.method(BaseTexture.class, "GenerateMipSubLevels", (t, c) -> t.generateMipSubLevels());
        on.method(VolumeTexture.class, "AddDirtyBox", (t, c) -> t.addDirtyBox(boxOrNull(c.argument(1))));
        on.method(BaseTexture.class, "AddDirtyRect", this::addDirtyRect);
        on.anyInterface("ReleaseDC", c -> audience.note(c, "what GDI drew on this surface is not in the recording"));
        on.method(Object.class, "Issue", (object, c) -> {
            if (object instanceof Query query) {
                query.issue(c.integer(1));
            }
        });
    }

    private void create(String method, BiFunction<Device, Call, Object> creation) {
        on.device(method, (device, call) -> objects.created(call, 2, () -> creation.apply(device, call)));
    }

    /** Handles a creation whose result is the argument {@code out}, with a shared handle after it. */
    private void resource(String method, int out, BiFunction<Device, Call, Object> creation) {
        on.device(method, (device, call) -> {
            if (!call.argument(out + 1).isNull()) {
                audience.note(call, "this resource was shared; what others wrote to it is not in the recording");
            }
            objects.created(call, out, () -> creation.apply(device, call));
        });
    }

    /** A query only asks a question, so one of a type that Brume lacks needs no more than an identity. */
    private static Object createQuery(Device device, Call call) {
        try {
            return device.createQuery(call.integer(1));
        } catch (D3DException e) {
            if (e.code() != D3DERR_NOTAVAILABLE) {
                throw e;
            }
            return new Object();
        }
    }

    private void getContainer(Call call) {
        Object container = objects.containerOf(call);
        if (container instanceof RecordedDevice device
                && !objects.isAt(call.argument(2).target().asLong(), device)) {
            container = device.swapChain(); // The only other container of what the device owns.
        }
        objects.lent(call, 2, container, container);
    }

    private void addDirtyRect(BaseTexture texture, Call call) {
        if (texture instanceof CubeTexture cube) {
            cube.addDirtyRect(call.integer(1), rectOrNull(call.argument(2)));
        } else {
            objects.get(Texture.class, call, 0).addDirtyRect(rectOrNull(call.argument(1)));
        }
    }

    private int samples(Device device, Call call) {
        return Multisampling.nearest(device.adapter(), call.integer(4), note -> audience.note(call, note));
    }

    private int format(Call call, int argument, int usage) {
        int recorded = call.integer(argument);
        if (recorded != D3DFMT_A8 || (usage & D3DUSAGE_RENDERTARGET) == 0) {
            return recorded;
        }
        // A program would ask first and take another way, but a recording has had its answer.
        audience.note(call, "A8R8G8B8 stands in for a render target of A8, and keeps its colour too");
        return D3DFMT_A8R8G8B8;
    }

    private static int usage(Call call, int argument) {
        return call.integer(argument) & ~SHARING_USAGES;
    }
}
