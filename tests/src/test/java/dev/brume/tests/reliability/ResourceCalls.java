package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.Box;
import dev.brume.CubeTexture;
import dev.brume.DeviceChild;
import dev.brume.GeometryBuffer;
import dev.brume.Query;
import dev.brume.Readback;
import dev.brume.Rect;
import dev.brume.Resource;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VertexElement;
import dev.brume.VolumeTexture;
import dev.brume.internal.Names;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Generates the calls that create, lock, copy and close resources. */
final class ResourceCalls {
    private static final int[] FORMATS = Names.all("D3DFMT_").keySet().stream()
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    private static final int LARGEST = 40;

    private ResourceCalls() {}

    static void addTo(Calls calls) {
        addImages(calls);
        addOtherObjects(calls);
        addLocks(calls);
        addCopies(calls);
        addReadbacks(calls);
        addUpkeep(calls);
    }

    private static void addImages(Calls calls) {
        calls.add(5, "createTexture", (w, device, d) -> {
            int usage = usage(d);
            Texture texture = w.add(
                    device.createTexture(side(d), side(d), d.range(0, 1), usage, format(w, d, usage), pool(d, usage)));
            w.add(texture.getSurfaceLevel(d.below(texture.getLevelCount())));
        });
        calls.add(2, "createCubeTexture", (w, device, d) -> {
            int usage = usage(d);
            w.add(device.createCubeTexture(side(d), d.range(0, 1), usage, format(w, d, usage), pool(d, usage)));
        });
        calls.add(
                1,
                "createVolumeTexture",
                (w, device, d) -> w.add(device.createVolumeTexture(
                        d.size(9),
                        d.size(9),
                        d.size(9),
                        d.range(0, 1),
                        d.oneIn(3) ? usage(d) : 0,
                        format(w, d, 0),
                        pool(d, 0))));
        calls.add(
                2,
                "createRenderTarget",
                (w, device, d) -> w.add(device.createRenderTarget(
                        side(d), side(d), format(w, d, 0), samples(w, d), d.orBad(0), d.oneIn(2))));
        calls.add(
                1,
                "createDepthStencilSurface",
                (w, device, d) -> w.add(device.createDepthStencilSurface(
                        side(d), side(d), format(w, d, D3DUSAGE_DEPTHSTENCIL), samples(w, d), d.orBad(0), d.oneIn(2))));
        calls.add(
                2,
                "createOffscreenPlainSurface",
                (w, device, d) ->
                        w.add(device.createOffscreenPlainSurface(side(d), side(d), format(w, d, 0), pool(d, 0))));
        calls.add(
                1,
                "getSurfaceLevel",
                (w, device, d) -> w.add(w.own(d, Texture.class).getSurfaceLevel(d.range(0, 1))));
        calls.add(
                2,
                "getCubeMapSurface",
                (w, device, d) -> w.add(w.own(d, CubeTexture.class).getCubeMapSurface(d.range(0, 5), d.range(0, 1))));
    }

    private static void addOtherObjects(Calls calls) {
        calls.add(
                1,
                "createVertexBuffer",
                (w, device, d) -> w.add(device.createVertexBuffer(
                        d.size(9000),
                        d.choice(0, D3DUSAGE_DYNAMIC),
                        d.choice(0, D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1),
                        pool(d, 0))));
        calls.add(
                1,
                "createIndexBuffer",
                (w, device, d) -> w.add(device.createIndexBuffer(
                        d.size(900),
                        d.choice(0, D3DUSAGE_DYNAMIC),
                        d.choice(D3DFMT_INDEX16, D3DFMT_INDEX32),
                        pool(d, 0))));
        calls.add(
                2,
                "createVertexDeclaration",
                (w, device, d) -> w.add(device.createVertexDeclaration(d.orNull(new VertexElement[] {
                    element(d, d.among(D3DDECLUSAGE_POSITION, D3DDECLUSAGE_POSITIONT)),
                    d.orNull(element(d, d.range(D3DDECLUSAGE_BLENDWEIGHT, D3DDECLUSAGE_SAMPLE)))
                }))));
        calls.add(
                1,
                "createVertexShader",
                (w, device, d) -> w.add(device.createVertexShader(tokens(d, Props.VERTEX_SHADERS))));
        calls.add(
                1,
                "createPixelShader",
                (w, device, d) -> w.add(device.createPixelShader(tokens(d, Props.PIXEL_SHADERS))));
        calls.add(
                1,
                "createQuery",
                (w, device, d) -> w.add(device.createQuery(d.range(D3DQUERYTYPE_EVENT, D3DQUERYTYPE_TIMESTAMPFREQ))));
        calls.add(4, "issue", (w, device, d) -> w.own(d, Query.class).issue(d.choice(D3DISSUE_BEGIN, D3DISSUE_END)));
        calls.add(1, "isDone", (w, device, d) -> w.own(d, Query.class).isDone(d.range(0, D3DGETDATA_FLUSH)));
        calls.ask(1, "getData", (w, device, d) -> {
            Query query = w.own(d, Query.class);
            long answer = query.getData();
            return query.getType() == D3DQUERYTYPE_TIMESTAMP ? 0 : answer;
        });
    }

    private static void addLocks(Calls calls) {
        calls.ask(4, "lock", (w, device, d) -> {
            GeometryBuffer buffer = w.own(d, GeometryBuffer.class);
            return use(w, d, buffer.lock(d.range(0, 64), d.choice(0, 48, 600), lockFlags(d)), buffer::unlock);
        });
        calls.ask(4, "lockRect", (w, device, d) -> {
            Surface surface = w.own(d, Surface.class);
            return use(w, d, surface.lockRect(part(d, surface), lockFlags(d)).bits(), surface::unlockRect);
        });
        calls.ask(2, "Texture.lockRect", (w, device, d) -> {
            Texture texture = w.own(d, Texture.class);
            int level = d.range(0, 1);
            return use(w, d, texture.lockRect(level, corner(d), lockFlags(d)).bits(), () -> texture.unlockRect(level));
        });
        calls.ask(1, "CubeTexture.lockRect", (w, device, d) -> {
            CubeTexture cube = w.own(d, CubeTexture.class);
            int face = d.range(0, 5);
            return use(w, d, cube.lockRect(face, 0, corner(d), lockFlags(d)).bits(), () -> cube.unlockRect(face, 0));
        });
        calls.ask(1, "lockBox", (w, device, d) -> {
            VolumeTexture volume = w.own(d, VolumeTexture.class);
            int level = d.range(0, 1);
            return use(w, d, volume.lockBox(level, box(d), lockFlags(d)).bits(), () -> volume.unlockBox(level));
        });
        calls.add(1, "unlock", (w, device, d) -> w.own(d, GeometryBuffer.class).unlock());
        calls.add(2, "unlockRect", (w, device, d) -> w.own(d, Surface.class).unlockRect());
        calls.add(
                1,
                "Texture.unlockRect",
                (w, device, d) -> w.own(d, Texture.class).unlockRect(d.range(0, 1)));
        calls.add(
                1, "unlockBox", (w, device, d) -> w.own(d, VolumeTexture.class).unlockBox(d.range(0, 1)));
        calls.add(
                1,
                "a write to a kept buffer",
                (w, device, d) -> d.scribble(
                        w.kept.isEmpty() || !w.writesLate
                                ? ByteBuffer.allocate(0)
                                : d.among(w.kept).clear()));
    }

    /** Reads and writes what a lock returned, and mostly remembers to unlock. */
    private static int use(World world, Dice dice, ByteBuffer bytes, Runnable unlock) {
        int contents = bytes.hashCode();
        dice.fill(bytes);
        world.kept.add(bytes);
        if (!dice.oneIn(8)) {
            unlock.run();
        }
        return contents;
    }

    private static void addCopies(Calls calls) {
        calls.add(5, "stretchRect", (w, device, d) -> {
            Surface source = inPool(w, d, D3DPOOL_DEFAULT);
            Surface destination = inPool(w, d, D3DPOOL_DEFAULT);
            device.stretchRect(
                    source, part(d, source), destination, part(d, destination), d.range(D3DTEXF_NONE, D3DTEXF_LINEAR));
        });
        calls.add(2, "colorFill", (w, device, d) -> {
            Surface surface = inPool(w, d, D3DPOOL_DEFAULT);
            device.colorFill(surface, part(d, surface), d.bits());
        });
        calls.add(2, "updateSurface", (w, device, d) -> {
            Surface source = inPool(w, d, D3DPOOL_SYSTEMMEM);
            device.updateSurface(
                    source, part(d, source), alike(w, d, Surface.class, source), d.choice(0, 4), d.choice(0, 4));
        });
        calls.add(3, "updateTexture", (w, device, d) -> {
            BaseTexture source = w.argument(d, BaseTexture.class, texture -> texture.pool() == D3DPOOL_SYSTEMMEM);
            device.updateTexture(source, alike(w, d, BaseTexture.class, source));
        });
        calls.add(
                1,
                "getRenderTargetData",
                (w, device, d) -> device.getRenderTargetData(
                        w.surface(d, D3DUSAGE_RENDERTARGET), inPool(w, d, D3DPOOL_SYSTEMMEM)));
        calls.ask(
                2,
                "readPixels",
                (w, device, d) -> d.oneIn(3) ? device.readPixels() : device.readPixels(w.argument(d, Surface.class)));
    }

    private static void addReadbacks(Calls calls) {
        calls.add(
                1, "getFrontBufferData", (w, device, d) -> device.getFrontBufferData(inPool(w, d, D3DPOOL_SYSTEMMEM)));
        calls.add(1, "createReadback", (w, device, d) -> w.add(device.createReadback()));
        calls.add(2, "request", (w, device, d) -> w.own(d, Readback.class).request(w.argument(d, Surface.class)));
        calls.add(1, "isReady", (w, device, d) -> w.own(d, Readback.class).isReady());
        calls.ask(2, "read", (w, device, d) -> {
            ByteBuffer words = ByteBuffer.allocate(d.misbehaves() ? 1 : LARGEST * LARGEST * Integer.BYTES);
            w.own(d, Readback.class).read(d.orNull(words));
            return words.hashCode();
        });
    }

    private static void addUpkeep(Calls calls) {
        calls.add(5, "close", (w, device, d) -> w.own(d, DeviceChild.class).close());
        calls.ask(1, "setPriority", (w, device, d) -> w.own(d, Resource.class).setPriority(d.bits()));
        calls.add(2, "preLoad", (w, device, d) -> w.own(d, Resource.class).preLoad());
        calls.add(
                1,
                "setName",
                (w, device, d) -> w.own(d, Resource.class)
                        .setName(d.orNull(d.among(List.of("sky", "", "a\0b", "é".repeat(d.among(1, 70_000)))))));
        calls.add(1, "addDirtyRect", (w, device, d) -> w.own(d, Texture.class).addDirtyRect(corner(d)));
        calls.add(
                1,
                "CubeTexture.addDirtyRect",
                (w, device, d) -> w.own(d, CubeTexture.class).addDirtyRect(d.range(0, 5), corner(d)));
        calls.add(
                1,
                "addDirtyBox",
                (w, device, d) -> w.own(d, VolumeTexture.class).addDirtyBox(box(d)));
        calls.add(
                1,
                "generateMipSubLevels",
                (w, device, d) -> w.own(d, BaseTexture.class).generateMipSubLevels());
        calls.add(
                1,
                "setAutoGenFilterType",
                (w, device, d) ->
                        w.own(d, BaseTexture.class).setAutoGenFilterType(d.range(D3DTEXF_POINT, D3DTEXF_LINEAR)));
        calls.ask(
                1, "getLevelDesc", (w, device, d) -> w.own(d, BaseTexture.class).getLevelDesc(d.range(0, 1)));
        calls.ask(1, "getContainer", (w, device, d) -> w.own(d, Surface.class).getContainer());
        calls.ask(
                1,
                "adapter",
                (w, device, d) -> List.of(
                        device.adapter()
                                .checkDeviceFormat(
                                        usage(d), d.range(D3DRTYPE_SURFACE, D3DRTYPE_INDEXBUFFER), d.choice(FORMATS)),
                        device.adapter().checkDeviceType(d.choice(FORMATS)),
                        device.adapter().checkDeviceMultiSampleType(d.choice(FORMATS), d.range(0, 16)),
                        device.adapter().checkDepthStencilMatch(d.choice(FORMATS), d.choice(FORMATS)),
                        device.adapter().checkDeviceFormatConversion(d.choice(FORMATS), d.choice(FORMATS))));
    }

    private static int side(Dice dice) {
        return dice.oneIn(3) ? dice.size(LARGEST) : World.SIDE;
    }

    private static int usage(Dice dice) {
        return dice.choice(
                0, 0, 0, D3DUSAGE_DYNAMIC, D3DUSAGE_RENDERTARGET, D3DUSAGE_AUTOGENMIPMAP, D3DUSAGE_DEPTHSTENCIL);
    }

    private static int pool(Dice dice, int usage) {
        return usage != 0
                ? dice.orBad(D3DPOOL_DEFAULT)
                : dice.choice(D3DPOOL_DEFAULT, D3DPOOL_MANAGED, D3DPOOL_SYSTEMMEM);
    }

    private static int format(World world, Dice dice, int usage) {
        if (usage == D3DUSAGE_DEPTHSTENCIL) {
            return world.plain
                    ? D3DFMT_D24S8
                    : dice.choice(D3DFMT_D24S8, D3DFMT_D16_LOCKABLE, D3DFMT_D32F_LOCKABLE, D3DFMT_D24X8);
        }
        return world.plain || dice.oneIn(3) ? D3DFMT_A8R8G8B8 : dice.choice(FORMATS);
    }

    private static int samples(World world, Dice dice) {
        return world.plain ? D3DMULTISAMPLE_NONE : dice.choice(D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_4_SAMPLES);
    }

    private static int lockFlags(Dice dice) {
        return dice.choice(0, 0, D3DLOCK_DISCARD, D3DLOCK_NOOVERWRITE, D3DLOCK_READONLY, D3DLOCK_NO_DIRTY_UPDATE);
    }

    private static VertexElement element(Dice dice, int usage) {
        return new VertexElement(
                dice.choice(0, 0, 1),
                dice.choice(0, 16, 2040),
                dice.range(D3DDECLTYPE_FLOAT1, D3DDECLTYPE_FLOAT16_4),
                usage,
                dice.orBad(0));
    }

    private static int[] tokens(Dice dice, List<int[]> shaders) {
        int[] tokens = dice.among(shaders).clone();
        if (dice.misbehaves()) {
            tokens[dice.below(tokens.length)] ^= 1 << dice.below(Integer.SIZE);
        }
        return dice.orNull(dice.misbehaves() ? Arrays.copyOf(tokens, dice.below(tokens.length)) : tokens);
    }

    private static Surface inPool(World world, Dice dice, int pool) {
        return world.argument(dice, Surface.class, surface -> surface.pool() == pool);
    }

    private static <T extends Resource> T alike(World world, Dice dice, Class<T> type, T source) {
        return world.argument(
                dice,
                type,
                other -> source == null
                        || (other.pool() == D3DPOOL_DEFAULT
                                && other.format() == source.format()
                                && other.getType() == source.getType()));
    }

    private static Rect part(Dice dice, Surface surface) {
        return surface == null || dice.oneIn(2)
                ? null
                : dice.rect(surface.getDesc().width(), surface.getDesc().height());
    }

    private static Rect corner(Dice dice) {
        return dice.oneIn(2) ? null : dice.rect(4, 4);
    }

    private static Box box(Dice dice) {
        Rect rect = dice.rect(4, 4);
        return dice.oneIn(2)
                ? null
                : new Box(rect.left(), rect.top(), rect.right(), rect.bottom(), dice.range(0, 1), dice.range(2, 4));
    }
}
