package dev.brume.benchmarks;

import dev.brume.Device;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;

/** The workloads. They match, call for call, the C++ program that other Direct3D layers are timed with. */
enum Workload {
    DRAWS,
    CHURN,
    SPRITES,
    TERRAIN,
    WORLD,
    SHADED,
    PASSES,
    COLD,
    DEBUT;

    static Optional<Workload> named(String name) {
        return Arrays.stream(values())
                .filter(each -> each.toString().equals(name))
                .findAny();
    }

    /** Returns whether its frames are alike. The others bring new states in each frame, to provoke stutter. */
    boolean isSteady() {
        return this != COLD && this != DEBUT;
    }

    /** Creates the resources, and returns what draws a frame, given the frame's number. */
    IntConsumer load(Device device) {
        Scene scene = new Scene(device);
        SmallWorkloads small = new SmallWorkloads(scene);
        GameWorkloads game = new GameWorkloads(
                scene,
                switch (this) {
                    case SHADED -> GameWorkloads.SHADED_EFFECTS;
                    case DEBUT -> GameWorkloads.DEBUT_EFFECTS;
                    default -> 0;
                });
        return switch (this) {
            case DRAWS -> small::draws;
            case CHURN -> small::churn;
            case SPRITES -> small::sprites;
            case TERRAIN -> small::terrain;
            case WORLD -> game::world;
            case SHADED -> game::shaded;
            case PASSES -> game::passes;
            case COLD -> small::cold;
            case DEBUT -> game::debut;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
