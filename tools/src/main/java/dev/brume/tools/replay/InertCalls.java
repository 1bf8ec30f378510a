package dev.brume.tools.replay;

/** The calls that cannot change a back buffer, each by name, so that an unknown call is never taken for one. */
final class InertCalls {
    private static final String FUNCTIONS = """
            Direct3DCreate9 Direct3DCreate9Ex Direct3D9EnableMaximizedWindowedModeShim Direct3D9ForceHybridEnumeration
            D3DPERF_BeginEvent D3DPERF_EndEvent D3DPERF_GetStatus D3DPERF_QueryRepeatFrame D3DPERF_SetMarker
            D3DPERF_SetOptions D3DPERF_SetRegion
            IDirect3D9::AddRef IDirect3D9::QueryInterface IDirect3D9::Release
            """;

    private static final String QUESTIONS = """
            CheckDepthStencilMatch CheckDeviceFormat CheckDeviceFormatConversion CheckDeviceMultiSampleType
            CheckDeviceState CheckDeviceType CheckResourceResidency EnumAdapterModes EnumAdapterModesEx GetAdapterCount
            GetAdapterDisplayMode GetAdapterDisplayModeEx GetAdapterIdentifier GetAdapterLUID GetAdapterModeCount
            GetAdapterModeCountEx GetAdapterMonitor GetAutoGenFilterType GetAvailableTextureMem GetClipPlane
            GetClipStatus GetCreationParameters GetCurrentTexturePalette GetData GetDataSize GetDeclaration GetDesc
            GetDeviceCaps GetDirect3D GetDisplayMode GetDisplayModeEx GetFVF GetFunction GetGPUThreadPriority
            GetGammaRamp GetLOD GetLastPresentCount GetLevelCount GetLevelDesc GetLight GetLightEnable GetMaterial
            GetMaximumFrameLatency GetNPatchMode GetNumberOfSwapChains GetPaletteEntries GetPixelShaderConstantB
            GetPixelShaderConstantF GetPixelShaderConstantI GetPresentParameters GetPresentStats GetPriority
            GetRasterStatus GetRenderState GetSamplerState GetScissorRect GetSoftwareVertexProcessing
            GetStreamSourceFreq GetTextureStageState GetTransform GetType GetVertexShaderConstantB
            GetVertexShaderConstantF GetVertexShaderConstantI GetViewport TestCooperativeLevel ValidateDevice
            """;

    /** These act on the display, on timing, or on data that only the program reads. */
    private static final String OUTSIDE_THE_PICTURE = """
            SetCursorPosition SetCursorProperties ShowCursor SetDialogBoxMode
            SetGPUThreadPriority SetMaximumFrameLatency WaitForVBlank
            FreePrivateData GetPrivateData SetPrivateData SetClipStatus RegisterSoftwareDevice DeletePatch GetDC
            """;

    private InertCalls() {}

    static void register(Handlers handlers) {
        for (String name : FUNCTIONS.split("\\s+")) {
            handlers.function(name, call -> {});
        }
        for (String method : (QUESTIONS + OUTSIDE_THE_PICTURE).split("\\s+")) {
            handlers.anyInterface(method, call -> {});
        }
    }
}
