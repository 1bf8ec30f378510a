package dev.brume.tests.reliability;

import dev.brume.D3DException;
import dev.brume.Device;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A weighted table of generated calls. Each is one call of the API, or a few of which only the first can be refused. */
final class Calls {
    private final List<Call> table = new ArrayList<>();

    /** Makes a call with arguments from the dice, and returns what is worth comparing between two runs. */
    interface Action {
        Object run(World world, Device device, Dice dice);
    }

    /** An {@link Action} without a result. */
    interface Command {
        void run(World world, Device device, Dice dice);
    }

    record Call(String name, Action action) {
        Object run(World world, Dice dice) {
            return world.comparable(action.run(world, world.device, dice));
        }
    }

    void ask(int weight, String name, Action action) {
        table.addAll(Collections.nCopies(weight, new Call(name, action)));
    }

    void add(int weight, String name, Command command) {
        ask(weight, name, (world, device, dice) -> {
            command.run(world, device, dice);
            return null;
        });
    }

    Call pick(Dice dice) {
        return dice.among(table);
    }

    /** Makes one call, and returns its name. */
    String runOne(World world, Dice dice) {
        Call call = pick(dice);
        try {
            call.run(world, dice);
            return call.name;
        } catch (D3DException refusal) {
            return refusal.getMessage();
        }
    }

    Set<String> names() {
        return table.stream().map(Call::name).collect(Collectors.toCollection(TreeSet::new));
    }
}
