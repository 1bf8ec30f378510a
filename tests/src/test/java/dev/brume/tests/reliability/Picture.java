package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Pixels;
import dev.brume.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What all the render targets of a world hold after one draw in its current state. */
record Picture(List<Pixels> targets) {
    private static final int BACKGROUND = 0xFF336699;

    /** Wipes what earlier draws left, without setting any state, and draws. */
    static Picture draw(World world, int seed) {
        Device device = world.device;
        List<Surface> surfaces = world.children.stream()
                .filter(child -> child instanceof Surface surface && (surface.usage() & D3DUSAGE_RENDERTARGET) != 0)
                .map(Surface.class::cast)
                .toList();
        surfaces.forEach(surface -> device.colorFill(surface, null, BACKGROUND));
        if (device.getDepthStencilSurface() != null) {
            device.clear(D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, 0, 1, 0);
        }
        DrawCalls.drawUser(world, new Dice(seed, false));
        return new Picture(surfaces.stream().map(device::readPixels).toList());
    }

    int differences(Picture other, int tolerance) {
        return IntStream.range(0, targets.size())
                .map(i -> targets.get(i).countDifferences(other.targets.get(i), tolerance))
                .sum();
    }

    boolean isBlank() {
        return targets.stream()
                .flatMapToInt(pixels -> Arrays.stream(pixels.toArray()))
                .allMatch(pixel -> pixel == BACKGROUND);
    }
}
