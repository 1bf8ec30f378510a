package dev.brume.spirv.translate;

import dev.brume.spirv.assembly.Disassembler;
import dev.brume.spirv.bytecode.Destination;
import dev.brume.spirv.bytecode.Instruction;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.Register;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.Source;
import java.util.List;

/** Writes one shader's instructions as the GLSL function {@code runShader}, and a function for each subroutine. */
final class Statements {
    private static final int XY = 0b0011;
    private static final int XYZ = 0b0111;

    private final Program program;
    private final Profile profile;
    private final Operands operands;
    private final Expressions expressions;
    private final Lines out;

    Statements(Program program, Constants constants, Lines out) {
        this.program = program;
        this.profile = program.profile();
        this.operands = new Operands(profile, constants);
        this.expressions = new Expressions(profile, operands);
        this.out = out;
    }

    void write() {
        program.all(Opcode.LABEL).forEach(label -> out.add("void " + subroutine(label) + ";"));
        out.add("").add("void runShader() {");
        List<Instruction> code = program.instructions().stream()
                .filter(instruction -> instruction.opcode().kind() != Opcode.Kind.MARKER
                        && instruction.opcode().kind() != Opcode.Kind.DECLARATION)
                .toList();
        for (int i = 0; i < code.size(); i++) {
            Instruction instruction = code.get(i);
            if (i + 1 < code.size() && code.get(i + 1).coissued()) {
                pair(instruction, code.get(i + 1));
            } else if (instruction.opcode().kind() == Opcode.Kind.FLOW) {
                flow(instruction);
            } else if (!instruction.coissued()) {
                quote(instruction);
                single(instruction);
            }
        }
        out.add("}");
    }

    private void quote(Instruction instruction) {
        out.add("// " + Disassembler.line(profile, instruction));
    }

    /** Both instructions of a co-issued pair read before either writes. */
    private void pair(Instruction first, Instruction second) {
        quote(first);
        quote(second);
        out.add("{").add("vec4 coissued = " + expressions.result(second) + ";");
        store(first, expressions.result(first));
        store(second, "coissued");
        out.add("}");
    }

    private void single(Instruction instruction) {
        Destination target = instruction.target();
        switch (instruction.opcode()) {
            case TEXKILL -> kill(instruction);
            case TEXDEPTH -> out.add("oDepth = depthOf(" + operands.register(target.register()) + ");");
            case TEXM3X2DEPTH -> out.add("oDepth = " + expressions.result(instruction) + ";");
            case TEXM3X2PAD, TEXM3X3PAD ->
                out.add("padRows[" + target.index() + "] = " + expressions.result(instruction) + ".x;");
            default -> store(instruction, expressions.result(instruction));
        }
    }

    /** The pixel is only marked here: discarding it at once would leave its neighbours without derivatives. */
    private void kill(Instruction instruction) {
        Destination target = instruction.target();
        String tested = profile.hasTextureVariables()
                ? "psTexcoord[" + target.index() + "]"
                : operands.register(target.register());
        Source predicate = instruction.predicate();
        if (predicate != null) {
            tested = "mix(vec4(0.0), " + tested + ", " + operands.value(predicate) + ")";
        }
        int mask = profile.isPixel1x() ? XYZ : target.mask();
        String negative = Operands.masked("lessThan(" + tested + ", vec4(0.0))", mask);
        out.add("killed = killed || " + (Integer.bitCount(mask) == 1 ? negative : "any(" + negative + ")") + ";");
    }

    private void store(Instruction instruction, String result) {
        Destination target = instruction.target();
        String variable = operands.register(target.register());
        String value = modified(target, result);
        int mask = target.mask() & computedComponents(instruction.opcode());
        Source predicate = instruction.predicate();
        if (predicate != null) {
            value = "mix(" + variable + ", " + value + ", " + operands.value(predicate) + ")";
        }
        if (mask == 0) {
            return;
        }
        if (holdsOneNumber(target.register())) {
            out.add(variable + " = vec4(" + Operands.scalar(value, mask) + ");");
        } else {
            out.add(Operands.masked(variable, mask) + " = " + Operands.masked(value, mask) + ";");
        }
    }

    private static String modified(Destination target, String result) {
        String value = result;
        if (target.shift() != 0) {
            value = "(" + value + " * " + Math.scalb(1f, target.shift()) + ")";
        }
        if (target.has(Destination.SATURATE) && target.type() != RegisterType.PREDICATE) {
            value = "saturate(" + value + ")";
        }
        return target.type() == RegisterType.ADDRESS ? "toAddress(" + value + ")" : value;
    }

    private static int computedComponents(Opcode opcode) {
        return switch (opcode) {
            case M3X2, SINCOS, BEM -> XY;
            case M3X3, M4X3, CRS -> XYZ;
            default -> Destination.ALL;
        };
    }

    private static boolean holdsOneNumber(Register register) {
        return register.type() == RegisterType.DEPTH_OUT
                || (register.type() == RegisterType.RASTER_OUT && register.index() != Register.POSITION);
    }

    private void flow(Instruction instruction) {
        switch (instruction.opcode()) {
            case IF, IFC -> out.add("if (" + condition(instruction) + ") {");
            case ELSE -> out.add("} else {");
            case ENDIF, ENDREP -> out.add("}");
            case REP -> out.add("for (int left = iterations(" + control(instruction) + "); left > 0; left--) {");
            case LOOP -> {
                String control = control(instruction);
                out.add("{").add("int outerCounter = aL;").add("aL = " + control + ".y;");
                out.add("for (int left = iterations(" + control + "); left > 0; left--, aL += " + control + ".z) {");
            }
            case ENDLOOP -> out.add("}").add("aL = outerCounter;").add("}");
            case BREAK -> out.add("break;");
            case BREAKC, BREAKP -> out.add("if (" + condition(instruction) + ") break;");
            case CALL -> out.add(subroutine(instruction) + ";");
            case CALLNZ -> out.add("if (" + condition(instruction) + ") " + subroutine(instruction) + ";");
            case LABEL -> out.add("}").add("").add("void " + subroutine(instruction) + " {");
            // The checker allows ret only as the last instruction of a routine.
            case RET -> {}
            default -> throw new IllegalArgumentException(instruction.opcode() + " is not flow control");
        }
    }

    private String condition(Instruction instruction) {
        return instruction.opcode().compares()
                ? expressions.comparison(instruction) + ".x"
                : operands.condition(lastSource(instruction));
    }

    /** Returns the integer constant of a loop: its count, and for {@code loop} the start and step of {@code aL}. */
    private String control(Instruction instruction) {
        return operands.register(lastSource(instruction).register());
    }

    private static Source lastSource(Instruction instruction) {
        return instruction.source(instruction.sources().size() - 1);
    }

    private static String subroutine(Instruction instruction) {
        return "label" + instruction.source(0).index() + "()";
    }
}
