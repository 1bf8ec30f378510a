package dev.brume.spirv.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks that blocks nest, that every call has a subroutine and none recurs, and that the shader stays within {@link
 * Limits} once calls are followed. An instance serves one program.
 */
final class FlowRules {
    /** How deep something nests: in blocks of any kind, in loops and in calls. */
    private record Depth(int blocks, int loops, int calls) {
        Depth plus(Depth other) {
            return new Depth(blocks + other.blocks, loops + other.loops, calls + other.calls);
        }

        Depth max(Depth other) {
            return new Depth(
                    Math.max(blocks, other.blocks), Math.max(loops, other.loops), Math.max(calls, other.calls));
        }
    }

    private record Call(Source label, Depth depth) {}

    /** The main program or a subroutine. Size and depth come to include its callees when it is resolved. */
    private static final class Routine {
        private final List<Call> calls = new ArrayList<>();
        private Depth depth = new Depth(0, 0, 0);
        private int size;
        private boolean entered;
        private boolean resolved;
    }

    private final Profile profile;
    private final Routine main = new Routine();
    private final Map<Integer, Routine> subroutines = new LinkedHashMap<>();
    private final Deque<Instruction> open = new ArrayDeque<>();
    private int openLoops;

    /** Null between a {@code ret} and the next {@code label}. */
    private @Nullable Routine current = main;

    private FlowRules(Profile profile) {
        this.profile = profile;
    }

    static void check(Program program) {
        FlowRules rules = new FlowRules(program.profile());
        program.instructions().forEach(rules::read);
        rules.requireClosed();
        if (rules.current != null && !rules.subroutines.isEmpty()) {
            throw new ShaderFault(program.end(), "the last subroutine has no ret");
        }
        rules.resolve(rules.main, 0);
        rules.subroutines.values().forEach(routine -> rules.resolve(routine, 0));
    }

    private void read(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.LABEL) {
            startSubroutine(instruction);
        } else if (opcode.kind() != Opcode.Kind.MARKER && opcode.kind() != Opcode.Kind.DECLARATION) {
            if (current == null) {
                throw new ShaderFault(instruction.position(), "only a label or the end may follow ret");
            }
            read(instruction, current);
        }
    }

    private void read(Instruction instruction, Routine routine) {
        routine.size++;
        switch (instruction.opcode()) {
            case IF, IFC -> open.push(instruction);
            case LOOP, REP -> {
                open.push(instruction);
                openLoops++;
            }
            case ELSE -> {
                close(instruction, Opcode.IF, Opcode.IFC);
                open.push(instruction);
            }
            case ENDIF -> close(instruction, Opcode.IF, Opcode.IFC, Opcode.ELSE);
            case ENDLOOP, ENDREP -> {
                close(instruction, instruction.opcode() == Opcode.ENDLOOP ? Opcode.LOOP : Opcode.REP);
                openLoops--;
            }
            case BREAK, BREAKC, BREAKP -> {
                if (openLoops == 0) {
                    throw new ShaderFault(instruction.position(), "break is outside any loop or rep");
                }
            }
            case CALL, CALLNZ ->
                routine.calls.add(new Call(instruction.source(0), new Depth(open.size(), openLoops, 1)));
            case RET -> {
                requireClosed();
                current = null;
            }
            default -> {}
        }
        deepen(routine, new Depth(open.size(), openLoops, 0), instruction.position());
    }

    private void startSubroutine(Instruction instruction) {
        if (current != null) {
            throw new ShaderFault(instruction.position(), "a label must follow the ret of the code before it");
        }
        Source label = instruction.source(0);
        current = new Routine();
        if (subroutines.put(label.index(), current) != null) {
            throw new ShaderFault(label.position(), "label " + label.register().name() + " is defined twice");
        }
    }

    private void close(Instruction closer, Opcode... openers) {
        Instruction opener = open.poll();
        if (opener == null || !List.of(openers).contains(opener.opcode())) {
            String found = opener == null
                    ? "no block is open"
                    : "the innermost open block is " + opener.opcode().mnemonic(profile);
            throw new ShaderFault(
                    closer.position(),
                    "%s has no %s to close: %s"
                            .formatted(closer.opcode().mnemonic(profile), openers[0].mnemonic(profile), found));
        }
    }

    private void requireClosed() {
        Instruction opener = open.peek();
        if (opener != null) {
            throw new ShaderFault(
                    opener.position(), opener.opcode().mnemonic(profile) + " is not closed before ret or the end");
        }
    }

    private void resolve(Routine routine, int callers) {
        if (routine.resolved) {
            return;
        }
        routine.entered = true;
        for (Call call : routine.calls) {
            int position = call.label().position();
            String name = call.label().register().name();
            Routine callee = subroutines.get(call.label().index());
            if (callee == null) {
                throw new ShaderFault(position, "there is no label " + name);
            }
            if (callee.entered && !callee.resolved) {
                throw new ShaderFault(position, "the call of " + name + " is recursive");
            }
            requireAtMost(callers + 1, Limits.CALL_DEPTH, "calls", position);
            resolve(callee, callers + 1);
            deepen(routine, call.depth().plus(callee.depth), position);
            routine.size += callee.size;
            if (routine.size > Limits.INLINED_INSTRUCTIONS) {
                throw new ShaderFault(
                        position, "the calls expand to more than " + Limits.INLINED_INSTRUCTIONS + " instructions");
            }
        }
        routine.resolved = true;
    }

    private static void deepen(Routine routine, Depth depth, int position) {
        requireAtMost(depth.blocks(), Limits.BLOCK_DEPTH, "blocks", position);
        requireAtMost(depth.loops(), Limits.LOOP_DEPTH, "loops", position);
        requireAtMost(depth.calls(), Limits.CALL_DEPTH, "calls", position);
        routine.depth = routine.depth.max(depth);
    }

    private static void requireAtMost(int depth, int limit, String what, int position) {
        if (depth > limit) {
            throw new ShaderFault(position, what + " nest more than " + limit + " deep");
        }
    }
}
