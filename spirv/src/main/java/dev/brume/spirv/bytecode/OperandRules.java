package dev.brume.spirv.bytecode;

import static dev.brume.spirv.bytecode.RegisterType.ADDRESS;
import static dev.brume.spirv.bytecode.RegisterType.BOOLEAN;
import static dev.brume.spirv.bytecode.RegisterType.COLOR_OUT;
import static dev.brume.spirv.bytecode.RegisterType.CONSTANT;
import static dev.brume.spirv.bytecode.RegisterType.DEPTH_OUT;
import static dev.brume.spirv.bytecode.RegisterType.INPUT;
import static dev.brume.spirv.bytecode.RegisterType.INTEGER;
import static dev.brume.spirv.bytecode.RegisterType.LABEL;
import static dev.brume.spirv.bytecode.RegisterType.LOOP;
import static dev.brume.spirv.bytecode.RegisterType.OUTPUT;
import static dev.brume.spirv.bytecode.RegisterType.PIXEL_INFO;
import static dev.brume.spirv.bytecode.RegisterType.PREDICATE;
import static dev.brume.spirv.bytecode.RegisterType.RASTER_OUT;
import static dev.brume.spirv.bytecode.RegisterType.SAMPLER;
import static dev.brume.spirv.bytecode.RegisterType.TEMP;
import static dev.brume.spirv.bytecode.RegisterType.TEXCOORD_OUT;
import static dev.brume.spirv.bytecode.RegisterType.TEXTURE;
import static dev.brume.spirv.bytecode.RegisterType.VERTEX_COLOR_OUT;

import java.util.List;
import java.util.stream.Collectors;

/** Checks the operands of one instruction at a time: their registers, addresses and modifiers. */
final class OperandRules {
    /** The largest scale: {@code _x8} and {@code _d8}. */
    private static final int MAX_SHIFT = 3;

    /** The register that {@code texdepth} reads. */
    private static final int DEPTH_TEMP = 5;

    private static final List<RegisterType> VALUES = List.of(TEMP, INPUT, CONSTANT, TEXTURE, PIXEL_INFO, LOOP);
    private static final List<RegisterType> CONDITIONS = List.of(BOOLEAN, PREDICATE);
    private static final List<RegisterType> RESULTS =
            List.of(TEMP, RASTER_OUT, VERTEX_COLOR_OUT, TEXCOORD_OUT, OUTPUT, COLOR_OUT, DEPTH_OUT);

    private final Profile profile;
    private final DeclarationRules declarations;

    OperandRules(Profile profile, DeclarationRules declarations) {
        this.profile = profile;
        this.declarations = declarations;
    }

    static void checkRange(Profile profile, Register register, int position) {
        RegisterType type = register.type();
        int count = type.count(profile);
        if (register.index() >= count) {
            String last = count == 0 ? "" : "; the last of its kind is " + type.nameOf(count - 1);
            throw new ShaderFault(position, profile + " has no register " + register.name() + last);
        }
    }

    void check(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (opcode.compares() && Comparison.ofCode(instruction.control()) == null) {
            throw new ShaderFault(instruction.position(), "there is no comparison " + instruction.control());
        }
        if (opcode == Opcode.TEX && instruction.control() > (profile.major() > 1 ? Instruction.BIAS : 0)) {
            throw new ShaderFault(instruction.position(), "texld is plain, or from ps_2_0 on projected or biased");
        }
        if (opcode.hasDestination()) {
            checkDestination(instruction);
        }
        Source predicate = instruction.predicate();
        if (predicate != null) {
            if (!opcode.hasDestination()) {
                throw new ShaderFault(predicate.position(), opcode.mnemonic(profile) + " cannot be predicated");
            }
            checkSource(instruction, predicate, List.of(PREDICATE));
        }
        for (int i = 0; i < instruction.sources().size(); i++) {
            checkSource(instruction, instruction.source(i), sourceTypes(opcode, i));
        }
        for (int row = 1; row < opcode.matrixRows(); row++) {
            checkSource(instruction, instruction.source(1).plus(row), VALUES);
        }
    }

    private void checkDestination(Instruction instruction) {
        Destination target = instruction.target();
        int position = target.position();
        checkRegister(instruction, target.register(), position, destinationTypes(instruction.opcode()));
        if (target.mask() == 0) {
            throw new ShaderFault(position, "the write mask is empty");
        }
        if (target.shift() != 0 && (!profile.isPixel1x() || Math.abs(target.shift()) > MAX_SHIFT)) {
            throw new ShaderFault(position, "only ps_1_x can scale a result, and by no more than _x8 or _d8");
        }
        if (instruction.opcode() == Opcode.TEXDEPTH && target.index() != DEPTH_TEMP) {
            throw new ShaderFault(position, "texdepth takes r5");
        }
    }

    private List<RegisterType> destinationTypes(Opcode opcode) {
        if (opcode.kind() == Opcode.Kind.TEXTURE && profile.hasTextureVariables()) {
            return List.of(TEXTURE);
        }
        return switch (opcode) {
            case MOVA -> List.of(ADDRESS);
            case SETP -> List.of(PREDICATE);
            case TEXKILL -> List.of(TEMP, TEXTURE, INPUT);
            default -> {
                if (profile.hasTextureVariables()) {
                    yield List.of(TEMP, TEXTURE);
                }
                // Before mova, the address register was written like any other.
                boolean early = !profile.pixel() && profile.major() == 1;
                yield early ? List.of(TEMP, RASTER_OUT, VERTEX_COLOR_OUT, TEXCOORD_OUT, ADDRESS) : RESULTS;
            }
        };
    }

    private List<RegisterType> sourceTypes(Opcode opcode, int index) {
        if (opcode.kind() == Opcode.Kind.TEXTURE && profile.hasTextureVariables()) {
            return List.of(index == 0 ? TEXTURE : CONSTANT);
        }
        return switch (opcode) {
            case CALL, LABEL -> List.of(LABEL);
            case CALLNZ -> index == 0 ? List.of(LABEL) : CONDITIONS;
            case LOOP -> List.of(index == 0 ? LOOP : INTEGER);
            case REP -> List.of(INTEGER);
            case IF -> CONDITIONS;
            case BREAKP -> List.of(PREDICATE);
            case TEXCOORD -> List.of(TEXTURE);
            case TEX, TEXLDD, TEXLDL -> index == 1 ? List.of(SAMPLER) : VALUES;
            default -> VALUES;
        };
    }

    private void checkSource(Instruction instruction, Source source, List<RegisterType> allowed) {
        checkRegister(instruction, source.register(), source.position(), allowed);
        SourceModifier modifier = source.modifier();
        boolean value = VALUES.contains(source.type()) && instruction.opcode() != Opcode.LOOP;
        boolean fits =
                switch (modifier) {
                    case NONE -> true;
                    case NOT -> CONDITIONS.contains(source.type());
                    case NEGATE -> value;
                    case ABS, ABS_NEGATE -> value && profile.major() > 1;
                    case DIVIDE_Z, DIVIDE_W ->
                        profile == Profile.PS_1_4 && instruction.opcode().kind() == Opcode.Kind.TEXTURE;
                    default -> profile.isPixel1x();
                };
        if (!fits) {
            String operand = modifier.prefix() + source.register().name() + modifier.suffix();
            throw new ShaderFault(
                    source.position(),
                    "%s cannot take the modifier of %s in %s"
                            .formatted(instruction.opcode().mnemonic(profile), operand, profile));
        }
    }

    private void checkRegister(Instruction instruction, Register register, int position, List<RegisterType> allowed) {
        checkRange(profile, register, position);
        if (!allowed.contains(register.type())) {
            String choices = allowed.stream()
                    .filter(type -> type.count(profile) > 0)
                    .map(type -> type.names().isEmpty() ? type.prefix() + "#" : String.join(", ", type.names()))
                    .collect(Collectors.joining(", "));
            throw new ShaderFault(
                    position,
                    "%s cannot take %s here; %s allows %s"
                            .formatted(
                                    instruction.opcode().mnemonic(profile),
                                    register.name(),
                                    profile,
                                    choices.isEmpty() ? "none" : choices));
        }
        declarations.requireDeclared(register, position);
        Source address = register.relative();
        if (address != null && !canAddress(register.type(), address)) {
            throw new ShaderFault(
                    position,
                    "%s cannot address %s relative to %s"
                            .formatted(
                                    profile, register.name(), address.register().name()));
        }
    }

    private boolean canAddress(RegisterType type, Source address) {
        boolean exists = address.index() < address.type().count(profile);
        if (!exists || address.modifier() != SourceModifier.NONE) {
            return false;
        }
        boolean indexable = type == CONSTANT || (profile.major() == 3 && (type == INPUT || type == OUTPUT));
        return indexable && (address.type() == LOOP || address.type() == ADDRESS);
    }
}
