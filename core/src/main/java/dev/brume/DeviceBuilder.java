package dev.brume;

import java.nio.file.Path;

/** The settings of a device to be. Each method changes this builder and returns it. Not thread-safe. */
public interface DeviceBuilder {
    /** Replaces the size and formats of the back buffer; {@link PresentParameters#of} has the defaults. */
    DeviceBuilder presentParameters(PresentParameters parameters);

    /** Replaces {@link SwapOptions#DEFAULT}: the number of back buffers, the swap effect and the present flags. */
    DeviceBuilder swapOptions(SwapOptions options);

    /**
     * Chooses the GPU by a part of its name, in any case, or by its position from 0. The default is the environment
     * variable {@code BRUME_GPU}, and without that the best GPU: discrete, then integrated, then software.
     */
    DeviceBuilder gpu(String nameOrIndex);

    /**
     * Chooses what a draw does whose pipeline is not compiled yet. The default is the environment variable
     * {@code BRUME_PIPELINES} (a constant's name, in any case), and without that {@link PipelineMode#BACKGROUND}.
     */
    DeviceBuilder pipelineMode(PipelineMode mode);

    /**
     * Keeps compiled pipelines in this folder, which several processes may share. The default is the environment
     * variable {@code BRUME_CACHE}, and without that {@link PipelineCache#defaultFolder the program's own}.
     */
    DeviceBuilder pipelineCache(Path folder);

    /** Neither reads nor writes a pipeline cache on disk. */
    DeviceBuilder noPipelineCache();

    /** Also compiles ahead the pipelines of this key list, such as one shipped with a game. It is only read. */
    DeviceBuilder shippedPipelines(Path keyList);

    /**
     * Makes {@link #create} compile all listed pipelines before it returns, and report to {@code progress} on the
     * creating thread. Without this they compile in the background.
     */
    DeviceBuilder warmUp(WarmUpProgress progress);

    /**
     * Makes table fog use W whatever the projection matrix is. This suits old pre-transformed content that gives start
     * and end in eye units and never sets a projection. Off by default, as on Windows.
     */
    DeviceBuilder forceWFog(boolean force);

    /** Chooses how many float constants vertex shaders have. The default is {@link VertexProcessing#HARDWARE}. */
    DeviceBuilder vertexProcessing(VertexProcessing processing);

    /** Describes the GPU that {@link #create} would use, for the questions that a program asks beforehand. */
    Adapter adapter();

    /**
     * Creates the device.
     *
     * @throws D3DException with {@code D3DERR_NOTAVAILABLE}, saying what to install, if no Vulkan 1.3 driver is found
     */
    Device create();
}
