package dev.brume.internal.device;

import dev.brume.Adapter;
import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineCache;
import dev.brume.PipelineMode;
import dev.brume.PresentParameters;
import dev.brume.SwapOptions;
import dev.brume.VertexProcessing;
import dev.brume.WarmUpProgress;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.resource.FormatRules;
import dev.brume.internal.stream.CommandStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link DeviceBuilder}. The environment gives the defaults. */
final class DeviceSettings implements DeviceBuilder {
    private final BackendProvider provider;
    private final List<Path> shipped = new ArrayList<>();
    private PresentParameters parameters;
    private SwapOptions swapOptions = SwapOptions.DEFAULT;
    private @Nullable String gpu = environment("BRUME_GPU");
    private @Nullable PipelineMode mode;
    private @Nullable Path cacheFolder;
    private boolean caches = true;
    private @Nullable WarmUpProgress progress;
    private boolean forceWFog;
    private VertexProcessing processing = VertexProcessing.HARDWARE;

    DeviceSettings(BackendProvider provider, PresentParameters parameters) {
        this.provider = provider;
        this.parameters = parameters;
    }

    private static @Nullable String environment(String name) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? null : value.strip();
    }

    @Override
    public DeviceBuilder presentParameters(PresentParameters newParameters) {
        parameters = Errors.present("presentParameters", "parameters", newParameters);
        return this;
    }

    @Override
    public DeviceBuilder swapOptions(SwapOptions options) {
        swapOptions = Errors.present("swapOptions", "options", options);
        return this;
    }

    @Override
    public DeviceBuilder gpu(String nameOrIndex) {
        gpu = Errors.present("gpu", "nameOrIndex", nameOrIndex);
        return this;
    }

    @Override
    public DeviceBuilder pipelineMode(PipelineMode newMode) {
        mode = Errors.present("pipelineMode", "mode", newMode);
        return this;
    }

    @Override
    public DeviceBuilder pipelineCache(Path folder) {
        cacheFolder = Errors.present("pipelineCache", "folder", folder);
        caches = true;
        return this;
    }

    @Override
    public DeviceBuilder noPipelineCache() {
        caches = false;
        return this;
    }

    @Override
    public DeviceBuilder shippedPipelines(Path keyList) {
        shipped.add(Errors.present("shippedPipelines", "keyList", keyList));
        return this;
    }

    @Override
    public DeviceBuilder warmUp(WarmUpProgress newProgress) {
        progress = Errors.present("warmUp", "progress", newProgress);
        return this;
    }

    @Override
    public DeviceBuilder forceWFog(boolean force) {
        forceWFog = force;
        return this;
    }

    @Override
    public DeviceBuilder vertexProcessing(VertexProcessing kind) {
        processing = Errors.present("vertexProcessing", "processing", kind);
        return this;
    }

    @Override
    public Adapter adapter() {
        return new AdapterInfo(new FormatRules(provider.describe(options())));
    }

    @Override
    public Device create() {
        CommandStream stream = new CommandStream(provider, options());
        try {
            return new DeviceFront(stream, parameters, swapOptions, forceWFog, processing);
        } catch (RuntimeException e) {
            stream.close();
            throw e;
        }
    }

    private BackendOptions options() {
        Path folder = !caches ? null : cacheFolder != null ? cacheFolder : PipelineCache.defaultFolder();
        return new BackendOptions(gpu, mode != null ? mode : defaultMode(), folder, List.copyOf(shipped), progress);
    }

    private static PipelineMode defaultMode() {
        String name = environment("BRUME_PIPELINES");
        return name == null
                ? PipelineMode.BACKGROUND
                : Stream.of(PipelineMode.values())
                        .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> Errors.invalid(
                                "create: BRUME_PIPELINES is '%s'; use background, deterministic or generic", name));
    }
}
