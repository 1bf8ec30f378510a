package dev.brume.spirv;

import dev.brume.spirv.bytecode.Checker;
import dev.brume.spirv.bytecode.Declaration;
import dev.brume.spirv.bytecode.Destination;
import dev.brume.spirv.bytecode.Encoder;
import dev.brume.spirv.bytecode.Instruction;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.Register;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.ShaderFault;
import dev.brume.spirv.bytecode.Source;
import dev.brume.spirv.bytecode.SourceModifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Makes shaders from blind guesses at operands, keeping each guess that the checker accepts. They are therefore as odd
 * as the checker allows, which is what the properties of the later steps must hold for.
 */
final class RandomShaders {
    private static final int GUESSES = 600;

    /** The positions that an instruction has: its own, then its destination's, its predicate's and its sources'. */
    private static final int SLOTS = 7;

    private static final Register PREDICATE = new Register(RegisterType.PREDICATE, 0);

    private final Profile profile;
    private final Random master;
    private final Random random = new Random(0);
    private final List<RegisterType> types;
    private final List<Instruction> declarations = new ArrayList<>();
    private final List<Instruction> subroutine = new ArrayList<>();

    private RandomShaders(Profile profile, long seed) {
        this.profile = profile;
        this.master = new Random(seed);
        this.types = Arrays.stream(RegisterType.values())
                .filter(type -> type.count(profile) > 0)
                .toList();
    }

    /** Returns a shader that tries to use every instruction of the profile. */
    static int[] generate(Profile profile, long seed) {
        return new RandomShaders(profile, seed).generate();
    }

    private int[] generate() {
        for (int i = 0; i < 16; i++) {
            Opcode opcode =
                    i < 6 ? List.of(Opcode.DEF, Opcode.DEFI, Opcode.DEFB).get(i % 3) : Opcode.DCL;
            if (opcode.existsIn(profile)) {
                declarations.addAll(accepted(List.of(opcode), 30));
            }
        }
        if (Opcode.CALL.existsIn(profile)) {
            Instruction ret = new Instruction(0, Opcode.RET, 0, false, null, null, List.of(), List.of());
            Source label = new Source(0, new Register(RegisterType.LABEL, 0), Source.IDENTITY, SourceModifier.NONE);
            subroutine.add(ret);
            subroutine.add(new Instruction(0, Opcode.LABEL, 0, false, null, null, List.of(label), List.of()));
            subroutine.add(ret);
            subroutine.addAll(2, accepted(List.of(Opcode.MOV), GUESSES));
        }
        List<Opcode> opcodes = new ArrayList<>(Arrays.asList(Opcode.values()));
        opcodes.removeIf(opcode -> !opcode.existsIn(profile) || opcode.kind() == Opcode.Kind.DECLARATION);
        Collections.shuffle(opcodes, master);
        List<Instruction> code = new ArrayList<>();
        opcodes.forEach(opcode -> code.addAll(accepted(contextOf(opcode), GUESSES)));
        return Encoder.encode(program(code));
    }

    private static List<Opcode> contextOf(Opcode opcode) {
        return switch (opcode) {
            case IF, IFC -> List.of(opcode, Opcode.ELSE, Opcode.ENDIF);
            case LOOP -> List.of(opcode, Opcode.ENDLOOP);
            case REP -> List.of(opcode, Opcode.ENDREP);
            case BREAK, BREAKC, BREAKP -> List.of(Opcode.REP, opcode, Opcode.ENDREP);
            case TEXM3X2TEX, TEXM3X2DEPTH -> List.of(Opcode.TEXM3X2PAD, opcode);
            case TEXM3X3, TEXM3X3TEX, TEXM3X3SPEC, TEXM3X3VSPEC ->
                List.of(Opcode.TEXM3X3PAD, Opcode.TEXM3X3PAD, opcode);
            case ELSE, ENDIF, ENDLOOP, ENDREP, LABEL, RET -> List.of();
            case ADD, CND -> List.of(Opcode.MOV, opcode);
            default -> List.of(opcode);
        };
    }

    /** Guesses until the checker agrees, each time changing the operand that it pointed at. */
    private List<Instruction> accepted(List<Opcode> opcodes, int guesses) {
        long[] seeds = master.longs((long) opcodes.size() * SLOTS).toArray();
        for (int i = 0; i < guesses; i++) {
            List<Instruction> code = IntStream.range(0, opcodes.size())
                    .mapToObj(n -> guess(opcodes.get(n), n * SLOTS, seeds))
                    .toList();
            try {
                Checker.check(program(code));
                return code;
            } catch (ShaderFault fault) {
                if (fault.position() % SLOTS == 0) {
                    Arrays.setAll(seeds, slot -> master.nextLong());
                } else {
                    seeds[fault.position()] = master.nextLong();
                }
            }
        }
        return List.of();
    }

    private int reseed(long[] seeds, int position) {
        random.setSeed(seeds[position]);
        return position;
    }

    private Program program(List<Instruction> code) {
        List<Instruction> all = new ArrayList<>(declarations);
        all.addAll(code);
        all.addAll(subroutine);
        return new Program(profile, all, 0);
    }

    private Instruction guess(Opcode opcode, int position, long[] seeds) {
        reseed(seeds, position);
        if (opcode == Opcode.COMMENT) {
            return Instruction.comment(
                    0, random.ints(random.nextInt(20)).boxed().toList());
        }
        Destination destination = opcode.hasDestination() ? destination(reseed(seeds, position + 1), opcode) : null;
        reseed(seeds, position + 2);
        Source predicate = destination != null && rarely() ? source(position + 2, PREDICATE) : null;
        List<Source> sources = new ArrayList<>();
        for (int i = 0; i < opcode.sourceCount(profile); i++) {
            sources.add(source(reseed(seeds, position + 3 + i), register(opcode)));
        }
        reseed(seeds, position);
        List<Integer> literals = new ArrayList<>();
        for (int i = 0; i < opcode.valueCount(); i++) {
            literals.add(pick(List.of(random.nextInt(), 0, 1, Integer.MIN_VALUE, 0x7F800000, 0xFFC00001, 0x3F000000)));
        }
        if (opcode == Opcode.DCL) {
            boolean sampler = destination.type() == RegisterType.SAMPLER;
            Declaration semantic = new Declaration(random.nextInt(14), pick(List.of(0, 0, 1, 7, 15)), 0);
            literals.add((sampler ? new Declaration(0, 0, random.nextInt(5)) : semantic).token());
        }
        int control = opcode.compares() ? 1 + random.nextInt(6) : opcode == Opcode.TEX ? random.nextInt(3) : 0;
        boolean coissued = opcode.kind() == Opcode.Kind.ARITHMETIC && random.nextBoolean() && profile.isPixel1x();
        return new Instruction(position, opcode, control, coissued, destination, predicate, sources, literals);
    }

    private Destination destination(int position, Opcode opcode) {
        int mask = random.nextBoolean() ? Destination.ALL : random.nextInt(16);
        int shift = rarely() ? random.nextInt(9) - 4 : 0;
        return new Destination(position, register(opcode), mask, rarely() ? random.nextInt(8) : 0, shift);
    }

    private Source source(int position, Register register) {
        SourceModifier modifier = rarely() ? pick(List.of(SourceModifier.values())) : SourceModifier.NONE;
        return new Source(position, register, random.nextBoolean() ? Source.IDENTITY : random.nextInt(256), modifier);
    }

    private Register register(Opcode opcode) {
        if (opcode.kind() == Opcode.Kind.TEXTURE && profile.hasTextureVariables() && !rarely()) {
            return new Register(RegisterType.TEXTURE, random.nextInt(4));
        }
        RegisterType type = pick(types);
        int count = type.count(profile);
        Source address = null;
        if (opcode.kind() != Opcode.Kind.FLOW && rarely()) {
            Register register = new Register(pick(List.of(RegisterType.ADDRESS, RegisterType.LOOP)), 0);
            address = new Source(0, register, profile.major() == 1 ? 0 : random.nextInt(256), SourceModifier.NONE);
        }
        return new Register(type, pick(List.of(0, count - 1, random.nextInt(count))), address);
    }

    private boolean rarely() {
        return random.nextInt(5) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
