package dev.brume.tools.fuzz;

import dev.brume.DeviceBuilder;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.GpuQuery;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.device.Devices;
import dev.brume.internal.format.StorageFormat;
import dev.brume.spirv.bytecode.ShaderInspector;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.EnumSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A backend that can do everything and does nothing, so that a real device runs at a fuzzer's pace. Stateless. */
final class IdleBackend implements BackendProvider, InvocationHandler {
    private static final int ALL = -1;
    private static final int ONE_TO_EIGHT_SAMPLES = 0xF;
    private static final GpuInfo INFO = new GpuInfo(
            "idle",
            "none",
            0,
            0,
            false,
            new GpuInfo.Limits(4096, 256, 16, 64, Integer.MAX_VALUE),
            EnumSet.allOf(GpuInfo.Feature.class),
            Stream.of(StorageFormat.values())
                    .collect(Collectors.toMap(
                            format -> format, format -> new GpuInfo.FormatSupport(ALL, ONE_TO_EIGHT_SAMPLES))),
            ALL);

    private record IdleImage(ImageDesc desc) implements GpuImage {}

    static DeviceBuilder builder() {
        return Devices.builder(new IdleBackend(), 1, 1).noPipelineCache();
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        return INFO;
    }

    @Override
    public Backend open(BackendOptions options) {
        return (Backend) Proxy.newProxyInstance(Backend.class.getClassLoader(), new Class<?>[] {Backend.class}, this);
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) {
        return switch (method.getName()) {
            case "info" -> INFO;
            case "inspectShader" -> ShaderInspector.inspect("createShader", (int[]) arguments[0]);
            case "createBuffer" -> new GpuBuffer() {};
            case "createImage" -> new IdleImage((ImageDesc) arguments[0]);
            case "beginOcclusion", "timestamp" -> new GpuQuery() {};
            case "result", "mark", "availableMemory" -> 0L;
            case "isFinished" -> true;
            case "pipelineCounts" -> new PipelineCounts(0, 0, 0, 0);
            default -> null;
        };
    }
}
