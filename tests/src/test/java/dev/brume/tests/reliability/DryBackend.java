package dev.brume.tests.reliability;

import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.UniformData;
import dev.brume.internal.device.Devices;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.key.VertexKind;
import dev.brume.spirv.bytecode.ShaderInspector;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A backend that draws nothing, and tells what the last draw asked of it. A device on it costs next to nothing. */
final class DryBackend implements BackendProvider {
    private static final GpuInfo INFO = Devices.installedBackend()
            .describe(
                    new BackendOptions(System.getenv("BRUME_GPU"), PipelineMode.DETERMINISTIC, null, List.of(), null));

    private final Map<Object, String> names = new IdentityHashMap<>();
    private final Map<String, Object> lastDraw = new LinkedHashMap<>();

    /** Not a record, as two images of one description are still two. */
    private static final class Image implements GpuImage {
        private final ImageDesc desc;

        Image(ImageDesc desc) {
            this.desc = desc;
        }

        @Override
        public ImageDesc desc() {
            return desc;
        }
    }

    Device device() {
        return Devices.builder(this, World.SIDE, World.SIDE)
                .presentParameters(World.PARAMETERS)
                .noPipelineCache()
                .create();
    }

    /** Returns all that decides the picture of the last draw but its vertices, and forgets it. */
    Map<String, Object> takeDraw() {
        Map<String, Object> draw = new LinkedHashMap<>(lastDraw);
        lastDraw.clear();
        return draw;
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        return INFO;
    }

    @Override
    public Backend open(BackendOptions options) {
        return (Backend) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Backend.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "info" -> INFO;
                    case "inspectShader" -> ShaderInspector.inspect((int[]) arguments[0]);
                    case "createImage" -> new Image((ImageDesc) arguments[0]);
                    case "createBuffer" -> new GpuBuffer() {};
                    case "name" -> names.put(arguments[0], (String) arguments[1]);
                    case "release" -> names.put(arguments[0], "released");
                    case "pipelineCounts" -> new PipelineCounts(0, 0, 0, 0);
                    case "draw" -> note((DrawCall) arguments[0]);
                    default -> null;
                });
    }

    private Object note(DrawCall call) {
        lastDraw.clear();
        lastDraw.put("key", call.key);
        for (RasterState.Part part : RasterState.Part.values()) {
            lastDraw.put(part.name(), call.raster.get(part));
        }
        lastDraw.put(
                "targets",
                Stream.concat(Stream.of(call.targets.colors), Stream.of(call.targets.depth))
                        .map(target -> target == null ? null : names.get(target.image()))
                        .toList());
        for (int rest = call.samplers.mask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            lastDraw.put(
                    "sampler " + sampler,
                    names.get(call.samplers.images[sampler]) + " " + call.samplers.states[sampler]);
        }
        for (UniformBlock block : UniformBlock.values()) {
            UniformData data = call.uniforms[block.ordinal()];
            if (isRead(block, call.key)) {
                lastDraw.put(
                        block.name(),
                        Arrays.stream(data.words, 0, comparedWords(block, data))
                                .boxed()
                                .toList());
            }
        }
        return null;
    }

    /** How many blend matrices are sent depends on the highest ever set; the rest are all alike. */
    private static int comparedWords(UniformBlock block, UniformData data) {
        return switch (block) {
            case BLEND -> Uniform.BLEND_MATRIX.offset(2);
            case OBJECT -> Uniform.OBJECT_VALUES.offset(0) + 2;
            default -> data.length;
        };
    }

    private static boolean isRead(UniformBlock block, PipelineKey key) {
        return switch (block) {
            case OBJECT ->
                !key.has(KeyField.FOG_IN_VERTEX)
                        && (key.get(KeyField.VERTEX_KIND) != VertexKind.SCREEN.ordinal()
                                || key.has(KeyField.FOG_FORMULA));
            case LIGHTING -> key.has(KeyField.LIGHTING);
            case BLEND -> key.has(KeyField.BLEND_MATRICES);
            case VERTEX_CONSTANTS -> key.vertexShader() != null;
            case PIXEL_CONSTANTS -> key.pixelShader() != null;
            default -> true;
        };
    }
}
