package dev.brume.spirv.bytecode;

import static dev.brume.D3D9.*;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Which registers, samplers and varyings a checked program uses. Immutable once made. */
public final class RegisterUse {
    /** The instructions of ps_1_x that sample the texture of their destination's number. */
    private static final Set<Opcode> SAMPLING = Set.of(
            Opcode.TEX,
            Opcode.TEXBEM,
            Opcode.TEXBEML,
            Opcode.TEXREG2AR,
            Opcode.TEXREG2GB,
            Opcode.TEXREG2RGB,
            Opcode.TEXDP3TEX,
            Opcode.TEXM3X2TEX,
            Opcode.TEXM3X3TEX,
            Opcode.TEXM3X3SPEC,
            Opcode.TEXM3X3VSPEC);

    private static final Set<Opcode> WITHOUT_COORDINATES =
            Set.of(Opcode.TEXREG2AR, Opcode.TEXREG2GB, Opcode.TEXREG2RGB);
    private static final List<Integer> RASTER_USAGES =
            List.of(D3DDECLUSAGE_POSITION, D3DDECLUSAGE_FOG, D3DDECLUSAGE_PSIZE);

    private final Program program;
    private final Map<RegisterType, BitSet> used = new EnumMap<>(RegisterType.class);
    private final Set<RegisterType> indexed = EnumSet.noneOf(RegisterType.class);
    private final Map<Integer, Integer> writtenOutputs = new HashMap<>();
    private int namedConstants;
    private final BitSet stageCoordinates = new BitSet();

    /** Looks through a checked program. Declaring a register is not using it. */
    public RegisterUse(Program program) {
        this.program = program;
        for (Instruction instruction : program.instructions()) {
            if (instruction.opcode().kind() != Opcode.Kind.DECLARATION) {
                note(instruction);
            }
        }
    }

    private void note(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (opcode.hasDestination()) {
            note(instruction.target().register());
            if (instruction.target().register().type() == RegisterType.OUTPUT) {
                writtenOutputs.merge(
                        instruction.target().index(), instruction.target().mask(), (a, b) -> a | b);
            }
        }
        if (instruction.predicate() != null) {
            note(instruction.predicate().register());
        }
        instruction.sources().forEach(source -> note(source.register()));
        for (int row = 1; row < opcode.matrixRows(); row++) {
            note(instruction.source(1).register().plus(row));
        }
        if (opcode.kind() == Opcode.Kind.TEXTURE && program.profile().isPixel1x()) {
            int stage = instruction.target().index();
            if (SAMPLING.contains(opcode)) {
                note(new Register(RegisterType.SAMPLER, stage));
            }
            if (!WITHOUT_COORDINATES.contains(opcode)) {
                stageCoordinates.set(stage);
            }
        }
        if (opcode == Opcode.TEXDEPTH || opcode == Opcode.TEXM3X2DEPTH) {
            note(new Register(RegisterType.DEPTH_OUT, 0));
        }
    }

    private void note(Register register) {
        BitSet indexes = used.computeIfAbsent(register.type(), type -> new BitSet());
        if (register.relative() == null) {
            indexes.set(register.index());
            namedConstants =
                    Math.max(namedConstants, register.type() == RegisterType.CONSTANT ? register.index() + 1 : 0);
        } else {
            indexes.set(0, register.type().count(program.profile()));
            indexed.add(register.type());
            note(register.relative().register());
        }
    }

    /** Returns the numbers of the registers of a file that are read or written, ascending; all if it is indexed. */
    public IntStream indexes(RegisterType type) {
        return used.getOrDefault(type, new BitSet()).stream();
    }

    /** Returns whether any register of a file is read or written. */
    public boolean uses(RegisterType type) {
        return used.containsKey(type);
    }

    /** Returns whether a file is addressed relatively. */
    public boolean isIndexed(RegisterType type) {
        return indexed.contains(type);
    }

    /** Returns the outputs of a vertex shader, or the interpolated inputs of a pixel shader. */
    public List<Varying> varyings() {
        Profile profile = program.profile();
        List<Varying> varyings = new ArrayList<>();
        if (profile.major() == 3) {
            List<Instruction> declarations =
                    program.declarations(profile.pixel() ? RegisterType.INPUT : RegisterType.OUTPUT);
            for (Instruction dcl : declarations) {
                Destination target = dcl.target();
                varyings.add(new Varying(
                        target.register(),
                        carried(dcl, declarations),
                        dcl.declaration(),
                        target.has(Destination.CENTROID)));
            }
        } else if (profile.pixel()) {
            indexes(RegisterType.INPUT).forEach(i -> varyings.add(fixed(RegisterType.INPUT, i, D3DDECLUSAGE_COLOR, i)));
            IntStream sets = profile.hasTextureVariables() ? stageCoordinates.stream() : indexes(RegisterType.TEXTURE);
            sets.forEach(i -> varyings.add(fixed(RegisterType.TEXTURE, i, D3DDECLUSAGE_TEXCOORD, i)));
        } else {
            indexes(RegisterType.RASTER_OUT)
                    .forEach(i -> varyings.add(fixed(RegisterType.RASTER_OUT, i, RASTER_USAGES.get(i), 0)));
            indexes(RegisterType.VERTEX_COLOR_OUT)
                    .forEach(i -> varyings.add(fixed(RegisterType.VERTEX_COLOR_OUT, i, D3DDECLUSAGE_COLOR, i)));
            indexes(RegisterType.TEXCOORD_OUT)
                    .forEach(i -> varyings.add(fixed(RegisterType.TEXCOORD_OUT, i, D3DDECLUSAGE_TEXCOORD, i)));
        }
        return varyings;
    }

    /** Returns the components that a declaration links. A register that has one semantic travels whole, whatever its mask. */
    private int carried(Instruction dcl, List<Instruction> declarations) {
        Destination target = dcl.target();
        boolean shared = declarations.stream()
                        .filter(other -> other.target().index() == target.index())
                        .count()
                > 1;
        if (shared || RASTER_USAGES.contains(dcl.declaration().usage())) {
            return target.mask();
        }
        return program.profile().pixel()
                ? Destination.ALL
                : target.mask() | writtenOutputs.getOrDefault(target.index(), 0);
    }

    /** Describes a register whose name gives its semantic. */
    private Varying fixed(RegisterType type, int index, int usage, int usageIndex) {
        boolean centroid = program.declarations(type).stream()
                .map(Instruction::target)
                .anyMatch(target -> target.index() == index && target.has(Destination.CENTROID));
        return new Varying(new Register(type, index), Destination.ALL, new Declaration(usage, usageIndex, 0), centroid);
    }

    /** Returns how many float constants, from the first, it takes to hold those that are named without an address. */
    int namedConstants() {
        return namedConstants;
    }
}
