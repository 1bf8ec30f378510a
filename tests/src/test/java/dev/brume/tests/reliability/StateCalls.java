package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.Fog;
import dev.brume.IndexBuffer;
import dev.brume.Light;
import dev.brume.Material;
import dev.brume.PixelShader;
import dev.brume.StateBlock;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.VertexShader;
import dev.brume.Viewport;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector4f;

/** Generates the setters and getters. */
final class StateCalls {
    /** The lights, palettes and constants that good calls use are the first few. */
    static final int FEW = 4;

    private static final int PALETTE_ENTRIES = 256;
    private static final int[] FVFS = {
        Props.FVF,
        D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1,
        D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX2,
        D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_PSIZE | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1,
        D3DFVF_XYZB3 | D3DFVF_LASTBETA_UBYTE4 | D3DFVF_NORMAL | D3DFVF_DIFFUSE
    };

    private StateCalls() {}

    /** Adds the setters that can call for a new pipeline with almost every value. */
    static void addModes(Calls calls) {
        calls.add(40, "setRenderState", (w, device, d) -> RenderStates.setRenderState(device, d));
        calls.add(16, "setTextureStageState", (w, device, d) -> RenderStates.setStageState(device, d));
        calls.add(8, "setSamplerState", (w, device, d) -> RenderStates.setSamplerState(device, d));
        calls.add(
                2,
                "setFog",
                (w, device, d) -> device.setFog(d.orNull(d.among(List.of(
                        Fog.off(),
                        Fog.supplied(),
                        Fog.vertexExp(d.real(0, 2)),
                        Fog.tableLinear(d.real(0, 0.4f), d.real(0.6f, 2)))))));
        calls.add(5, "setFVF", (w, device, d) -> device.setFVF(d.misbehaves() ? d.bits() : d.choice(FVFS)));
        calls.add(
                1,
                "setVertexDeclaration",
                (w, device, d) -> device.setVertexDeclaration(w.argument(d, VertexDeclaration.class)));
        calls.add(
                2,
                "setVertexShader",
                (w, device, d) -> device.setVertexShader(d.oneIn(2) ? null : w.optional(d, VertexShader.class)));
        calls.add(
                2,
                "setPixelShader",
                (w, device, d) -> device.setPixelShader(d.oneIn(2) ? null : w.optional(d, PixelShader.class)));
        calls.add(1, "setStreamSourceFreq", (w, device, d) -> {
            int stream = d.range(0, 1);
            int kind = stream == 0 ? D3DSTREAMSOURCE_INDEXEDDATA : D3DSTREAMSOURCE_INSTANCEDATA;
            device.setStreamSourceFreq(stream, d.choice(1, kind | 1, kind | 2));
        });
    }

    /** Adds the setters of values and bindings. */
    static void addValues(Calls calls) {
        calls.add(6, "setTransform", (w, device, d) -> device.setTransform(transform(d), d.orNull(d.matrix())));
        calls.add(
                1, "multiplyTransform", (w, device, d) -> device.multiplyTransform(transform(d), d.orNull(d.matrix())));
        calls.add(
                1,
                "setViewport",
                (w, device, d) -> device.setViewport(d.orNull(new Viewport(
                        d.range(0, 4),
                        d.range(0, 4),
                        d.range(8, 28),
                        d.range(8, 28),
                        d.real(0, 0.3f),
                        d.real(0.7f, 1)))));
        calls.add(
                1, "setScissorRect", (w, device, d) -> device.setScissorRect(d.orNull(d.rect(World.SIDE, World.SIDE))));
        calls.add(1, "setClipPlane", (w, device, d) -> device.setClipPlane(d.range(0, 2), d.orNull(d.vector(0, 1))));
        calls.add(2, "setMaterial", (w, device, d) -> device.setMaterial(d.orNull(material(d))));
        calls.add(2, "setLight", (w, device, d) -> device.setLight(d.range(0, FEW - 1), d.orNull(light(d))));
        calls.add(2, "lightEnable", (w, device, d) -> device.lightEnable(d.range(0, FEW - 1), !d.oneIn(3)));
        calls.add(
                1,
                "setPaletteEntries",
                (w, device, d) -> device.setPaletteEntries(
                        d.range(0, 1),
                        d.orNull(IntStream.generate(d::bits)
                                .limit(d.misbehaves() ? 1 : PALETTE_ENTRIES)
                                .toArray())));
        calls.add(1, "setCurrentTexturePalette", (w, device, d) -> device.setCurrentTexturePalette(d.range(0, 1)));
        calls.add(1, "setNPatchMode", (w, device, d) -> device.setNPatchMode(d.real(0, 1)));
        calls.add(1, "setSoftwareVertexProcessing", (w, device, d) -> device.setSoftwareVertexProcessing(d.oneIn(2)));
        addConstants(calls);
        addBindings(calls);
    }

    private static void addConstants(Calls calls) {
        calls.add(
                2,
                "setVertexShaderConstantF",
                (w, device, d) -> device.setVertexShaderConstantF(d.range(0, 2), d.orNull(d.reals(8)), d.range(1, 2)));
        calls.add(
                2,
                "setPixelShaderConstantF",
                (w, device, d) -> device.setPixelShaderConstantF(d.range(0, 2), d.orNull(d.reals(8)), d.range(1, 2)));
        calls.add(
                1,
                "setVertexShaderConstantI",
                (w, device, d) -> device.setVertexShaderConstantI(d.orBad(0), d.orNull(loop(d)), d.orBad(1)));
        calls.add(
                1,
                "setPixelShaderConstantI",
                (w, device, d) -> device.setPixelShaderConstantI(d.orBad(0), d.orNull(loop(d)), d.orBad(1)));
        calls.add(
                1,
                "setVertexShaderConstantB",
                (w, device, d) ->
                        device.setVertexShaderConstantB(d.orBad(0), d.orNull(new boolean[] {d.oneIn(2)}), d.orBad(1)));
        calls.add(
                1,
                "setPixelShaderConstantB",
                (w, device, d) ->
                        device.setPixelShaderConstantB(d.orBad(0), d.orNull(new boolean[] {d.oneIn(2)}), d.orBad(1)));
    }

    private static void addBindings(Calls calls) {
        calls.add(
                8,
                "setTexture",
                (w, device, d) -> device.setTexture(RenderStates.sampler(d), w.optional(d, BaseTexture.class)));
        calls.add(
                3,
                "setStreamSource",
                (w, device, d) -> device.setStreamSource(
                        d.range(0, 1),
                        w.argument(d, VertexBuffer.class),
                        d.choice(0, 0, 48),
                        w.plain ? Props.STRIDE : d.choice(32, 44, 48, 50, 0)));
        calls.add(2, "setIndices", (w, device, d) -> device.setIndices(w.argument(d, IndexBuffer.class)));
        calls.add(2, "setRenderTarget", (w, device, d) -> {
            int index = d.choice(0, 0, w.plain ? 0 : 1);
            device.setRenderTarget(index, index != 0 && d.oneIn(2) ? null : w.surface(d, D3DUSAGE_RENDERTARGET));
        });
        calls.add(
                1,
                "setDepthStencilSurface",
                (w, device, d) ->
                        device.setDepthStencilSurface(d.oneIn(4) ? null : w.surface(d, D3DUSAGE_DEPTHSTENCIL)));
        calls.add(1, "setLOD", (w, device, d) -> w.own(d, BaseTexture.class).setLOD(d.range(0, 1)));
        calls.add(1, "evictManagedResources", (w, device, d) -> device.evictManagedResources());
        calls.add(1, "capture", (w, device, d) -> w.own(d, StateBlock.class).capture());
        calls.add(1, "apply", (w, device, d) -> w.own(d, StateBlock.class).apply());
    }

    /** Adds the getters that take arguments, and the making of state blocks. */
    static void addQuestions(Calls calls) {
        calls.ask(1, "getRenderState", (w, device, d) -> device.getRenderState(d.range(0, D3DRS_BLENDOPALPHA)));
        calls.ask(1, "getRenderStateFloat", (w, device, d) -> device.getRenderStateFloat(d.orBad(D3DRS_FOGEND)));
        calls.ask(
                1,
                "getTextureStageState",
                (w, device, d) -> device.getTextureStageState(d.range(0, 7), d.range(0, D3DTSS_CONSTANT)));
        calls.ask(
                1,
                "getSamplerState",
                (w, device, d) -> device.getSamplerState(RenderStates.sampler(d), d.range(0, D3DSAMP_DMAPOFFSET)));
        calls.ask(1, "getTexture", (w, device, d) -> device.getTexture(RenderStates.sampler(d)));
        calls.ask(1, "getTransform", (w, device, d) -> device.getTransform(transform(d), d.orNull(new Matrix4f())));
        calls.ask(1, "getClipPlane", (w, device, d) -> device.getClipPlane(d.range(0, 5), d.orNull(new Vector4f())));
        calls.ask(1, "getMaterial", (w, device, d) -> device.getMaterial(d.orNull(new Material())));
        calls.ask(1, "getLight", (w, device, d) -> device.getLight(d.range(0, FEW), d.orNull(new Light())));
        calls.ask(1, "getLightEnable", (w, device, d) -> device.getLightEnable(d.range(0, FEW)));
        calls.ask(1, "getStreamSource", (w, device, d) -> device.getStreamSource(d.range(0, 15)));
        calls.ask(1, "getStreamSourceFreq", (w, device, d) -> device.getStreamSourceFreq(d.range(0, 15)));
        calls.ask(1, "getRenderTarget", (w, device, d) -> device.getRenderTarget(d.range(0, 3)));
        calls.ask(1, "getPaletteEntries", (w, device, d) -> device.getPaletteEntries(d.range(0, 1)));
        calls.ask(1, "getFog", (w, device, d) -> device.getFog());
        calls.add(
                1,
                "getVertexShaderConstantF",
                (w, device, d) ->
                        device.getVertexShaderConstantF(d.range(0, 255), d.orNull(new float[8]), d.range(0, 2)));
        calls.add(
                1,
                "getPixelShaderConstantF",
                (w, device, d) ->
                        device.getPixelShaderConstantF(d.range(0, 223), d.orNull(new float[8]), d.range(0, 2)));
        calls.add(
                1,
                "getVertexShaderConstantI",
                (w, device, d) -> device.getVertexShaderConstantI(d.range(0, 15), d.orNull(new int[8]), d.range(0, 2)));
        calls.add(
                1,
                "getPixelShaderConstantI",
                (w, device, d) -> device.getPixelShaderConstantI(d.range(0, 15), d.orNull(new int[8]), d.range(0, 2)));
        calls.add(
                1,
                "getVertexShaderConstantB",
                (w, device, d) ->
                        device.getVertexShaderConstantB(d.range(0, 15), d.orNull(new boolean[2]), d.range(0, 2)));
        calls.add(
                1,
                "getPixelShaderConstantB",
                (w, device, d) ->
                        device.getPixelShaderConstantB(d.range(0, 15), d.orNull(new boolean[2]), d.range(0, 2)));
        calls.add(
                1,
                "createStateBlock",
                (w, device, d) -> w.add(device.createStateBlock(d.range(D3DSBT_ALL, D3DSBT_VERTEXSTATE))));
        calls.add(1, "beginStateBlock", (w, device, d) -> device.beginStateBlock());
        calls.add(6, "endStateBlock", (w, device, d) -> w.add(device.endStateBlock()));
    }

    private static int transform(Dice dice) {
        return dice.choice(D3DTS_WORLD, D3DTS_WORLD, D3DTS_WORLD + 1, D3DTS_VIEW, D3DTS_PROJECTION, D3DTS_TEXTURE0);
    }

    private static int[] loop(Dice dice) {
        return new int[] {dice.range(0, 3), dice.orBad(0), dice.orBad(1), 0};
    }

    private static Material material(Dice dice) {
        Material material = new Material();
        for (Vector4f color : List.of(material.diffuse, material.ambient, material.specular, material.emissive)) {
            color.set(dice.vector(0, 0.6f));
        }
        material.power = dice.real(0, 8);
        return material;
    }

    private static Light light(Dice dice) {
        Light light = new Light();
        light.type = dice.range(D3DLIGHT_POINT, D3DLIGHT_DIRECTIONAL);
        for (Vector4f color : List.of(light.diffuse, light.ambient, light.specular)) {
            color.set(dice.vector(0, 1));
        }
        light.position.set(dice.real(-1, 1), dice.real(-1, 1), dice.real(-2, 0));
        light.direction.set(dice.real(-1, 1), dice.real(-1, 1), dice.real(0.5f, 1));
        light.range = dice.real(1, 9);
        light.falloff = dice.real(0, 2);
        light.attenuation0 = dice.real(0.5f, 1);
        light.attenuation1 = dice.real(0, 1);
        light.theta = dice.real(0, 1);
        light.phi = dice.real(1, 3);
        return light;
    }
}
