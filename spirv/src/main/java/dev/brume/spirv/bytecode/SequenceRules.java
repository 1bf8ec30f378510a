package dev.brume.spirv.bytecode;

import java.util.List;

/** Checks the instructions that depend on their neighbours: co-issued pairs, phases and texture matrices. */
final class SequenceRules {
    private SequenceRules() {}

    static void check(Program program) {
        List<Instruction> code = program.instructions().stream()
                .filter(instruction -> instruction.opcode() != Opcode.COMMENT)
                .toList();
        for (int i = 0; i < code.size(); i++) {
            Instruction instruction = code.get(i);
            if (instruction.coissued()) {
                checkPair(program.profile(), code, i);
            }
            switch (instruction.opcode()) {
                case TEXM3X2TEX, TEXM3X2DEPTH -> checkRows(program.profile(), code, i, Opcode.TEXM3X2PAD, 1);
                case TEXM3X3, TEXM3X3TEX, TEXM3X3SPEC, TEXM3X3VSPEC ->
                    checkRows(program.profile(), code, i, Opcode.TEXM3X3PAD, 2);
                default -> {}
            }
        }
        List<Instruction> phases = program.all(Opcode.PHASE);
        if (phases.size() > 1) {
            throw new ShaderFault(phases.get(1).position(), "a shader has at most one phase marker");
        }
    }

    private static void checkPair(Profile profile, List<Instruction> code, int index) {
        Instruction second = code.get(index);
        if (!profile.isPixel1x()) {
            throw new ShaderFault(second.position(), "only ps_1_x can co-issue instructions");
        }
        if (index == 0
                || code.get(index - 1).coissued()
                || code.get(index - 1).opcode().kind() != Opcode.Kind.ARITHMETIC
                || second.opcode().kind() != Opcode.Kind.ARITHMETIC) {
            throw new ShaderFault(second.position(), "co-issue pairs exactly two arithmetic instructions");
        }
    }

    private static void checkRows(Profile profile, List<Instruction> code, int index, Opcode pad, int rows) {
        Instruction last = code.get(index);
        for (int back = 1; back <= rows; back++) {
            if (index < back
                    || code.get(index - back).opcode() != pad
                    || code.get(index - back).target().index() != last.target().index() - back) {
                throw new ShaderFault(
                        last.position(),
                        "%s must directly follow %d %s on the t registers just before its own"
                                .formatted(last.opcode().mnemonic(profile), rows, pad.mnemonic(profile)));
            }
        }
    }
}
