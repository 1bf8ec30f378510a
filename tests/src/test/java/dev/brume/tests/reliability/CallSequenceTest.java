package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.DeviceChild;
import dev.brume.GeometryBuffer;
import dev.brume.Surface;
import dev.brume.tests.Validation;
import dev.brume.vulkan.internal.context.Vk;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Validation.class)
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CallSequenceTest {
    private static final int PROGRESS = 100;

    /** How many draws of the average program must reach the GPU, in its two runs together. */
    private static final int LEAST_DRAWS = 117;

    private static final Pattern IN_WORDS = Pattern.compile("(?s)[\\w.]+: .{8,}");

    private final Set<String> carriedOut = new TreeSet<>();
    private int refused;

    /**
     * Each program runs twice, the second time without its refused calls and without an encoder thread, and must give
     * the same results and pixels.
     */
    @Test
    void everyCallIsCarriedOutOrRefusedInWordsAndARefusedCallChangesNothing() {
        int programs = Size.of(30, 2000);
        long objectsBefore = Vk.liveObjects();
        Gate gate = new Gate();
        try (Device device = gate.device();
                Device threadless = gate.deviceWithoutThread();
                Device other = new DryBackend().device()) {
            List<DeviceChild> strangers = Props.on(other).children;
            for (int seed = Size.FIRST_SEED; seed < Size.FIRST_SEED + programs; seed++) {
                gate.allow(newKinds(seed - Size.FIRST_SEED));
                runTwice(new Program(seed), device, threadless, gate, strangers);
                Validation.assertSilent("in seed " + seed);
                if (seed % PROGRESS == PROGRESS - 1) {
                    Size.report("seed %d: %d calls refused, %d draws reached the GPU", seed, refused, gate.passed());
                }
            }
        }
        assertEquals(objectsBefore, Vk.liveObjects());
        assertEquals(Program.WILD.names(), carriedOut, "the generator makes every call with good arguments, too");
        assertTrue(gate.passed() > (long) programs * LEAST_DRAWS, gate.passed() + " draws reached the GPU");
        assertTrue(gate.passedOnEncoder() > 0 && refused > programs);
        Size.report(
                "%d calls, %d refused; %d draws of %d kinds reached the GPU, %d through the encoder thread",
                programs * Program.LENGTH, refused, gate.passed(), gate.kinds(), gate.passedOnEncoder());
    }

    /** The first plain programs bring in the pipelines that the later ones share; after that a few programs add one. */
    private static int newKinds(int program) {
        return program == 0 ? 8 : program == 2 || program == 4 ? 3 : program % 14 == 1 ? 1 : 0;
    }

    private void runTwice(Program program, Device device, Device threadless, Gate gate, List<DeviceChild> strangers) {
        Map<Integer, Object> results = new TreeMap<>();
        Map<String, Object> end;
        try (World world = program.begin(device, strangers)) {
            world.writesLate = false;
            for (int position = 0; position < Program.LENGTH; position++) {
                Object result = program.run(world, position);
                if (result instanceof D3DException refusal) {
                    assertRefusal(refusal, program.where(position));
                } else {
                    results.put(position, result);
                    carriedOut.add(program.name(position));
                }
            }
            end = everything(world);
        }
        gate.allow(0);
        try (World world = program.begin(threadless, strangers)) {
            world.writesLate = false;
            results.forEach(
                    (position, result) -> assertEquals(result, program.run(world, position), program.where(position)));
            StateList.assertSame(end, everything(world), "after the call " + program.where(Program.LENGTH - 1));
        }
    }

    private void assertRefusal(D3DException refusal, String where) {
        refused++;
        if (!IN_WORDS.matcher(refusal.getMessage()).matches()
                || !Set.of(D3DERR_INVALIDCALL, D3DERR_NOTAVAILABLE, E_OUTOFMEMORY)
                        .contains(refusal.code())) {
            fail(where, refusal);
        }
    }

    /** Returns the state, and the contents of every surface and buffer that can be read. */
    private static Map<String, Object> everything(World world) {
        Map<String, Object> values = StateList.of(world);
        for (DeviceChild child : world.children) {
            Object contents;
            try {
                contents = child instanceof Surface surface
                        ? world.device.readPixels(surface)
                        : child instanceof GeometryBuffer buffer
                                ? buffer.lock(0, 0, D3DLOCK_READONLY).hashCode()
                                : null;
            } catch (D3DException refusal) {
                contents = refusal.getMessage();
            }
            values.put("the contents of " + world.comparable(child), world.comparable(contents));
        }
        return values;
    }

    @Test
    void afterCloseEveryCallIsRefusedOrHarmless() {
        Program program = new Program(1);
        Device device = new Gate().device();
        World world = program.begin(device, List.of());
        IntStream.range(0, Program.LENGTH).forEach(position -> program.run(world, position));
        device.close();
        for (int position = 0; position < Program.LENGTH * 10; position++) {
            if (!(program.run(world, position) instanceof D3DException)) {
                carriedOut.add(program.name(position));
            }
        }
        carriedOut.removeAll(Set.of(
                "close", "adapter", "getContainer", "getLevelDesc", "a run of draws", "a write to a kept buffer"));
        assertEquals(Set.of(), carriedOut);
    }

    @Test
    void threadsThatShareADeviceTakeTurnsEvenWhileOneClosesIt() {
        long objectsBefore = Vk.liveObjects();
        int rounds = Size.of(2, 40);
        for (int round = 0; round < rounds; round++) {
            Gate gate = new Gate();
            gate.allow(2);
            Device device = gate.device();
            List<Program> programs = List.of(new Program(round * 4), new Program(round * 4 + 2));
            List<World> worlds = programs.stream()
                    .map(program -> program.begin(device, List.of()))
                    .toList();
            Threads.together(programs.size(), thread -> {
                for (int position = 0; position < Program.LENGTH * 2; position++) {
                    programs.get(thread).run(worlds.get(thread), position);
                }
                device.close();
            });
        }
        assertEquals(objectsBefore, Vk.liveObjects());
    }
}
