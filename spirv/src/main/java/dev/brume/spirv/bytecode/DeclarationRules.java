package dev.brume.spirv.bytecode;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Checks {@code dcl} and {@code def}, and remembers which registers are declared. An instance serves one program. */
final class DeclarationRules {
    private final Profile profile;
    private final Map<Register, Integer> declaredMasks = new HashMap<>();
    private final Set<Declaration> outputSemantics = new HashSet<>();

    private DeclarationRules(Profile profile) {
        this.profile = profile;
    }

    static DeclarationRules check(Program program) {
        DeclarationRules rules = new DeclarationRules(program.profile());
        for (Instruction instruction : program.instructions()) {
            if (instruction.opcode().kind() == Opcode.Kind.DECLARATION) {
                rules.check(instruction);
            }
        }
        return rules;
    }

    private void check(Instruction instruction) {
        Destination target = instruction.target();
        OperandRules.checkRange(profile, target.register(), target.position());
        if (target.register().relative() != null || instruction.predicate() != null || target.shift() != 0) {
            throw new ShaderFault(target.position(), "a declaration takes no relative address, predicate or scale");
        }
        if (target.mask() == 0) {
            throw new ShaderFault(target.position(), "the write mask is empty");
        }
        switch (instruction.opcode()) {
            case DEF -> checkDefinition(instruction, RegisterType.CONSTANT);
            case DEFI -> checkDefinition(instruction, RegisterType.INTEGER);
            case DEFB -> checkDefinition(instruction, RegisterType.BOOLEAN);
            default -> checkDeclaration(instruction);
        }
    }

    private void checkDefinition(Instruction instruction, RegisterType type) {
        Destination target = instruction.target();
        if (target.type() != type) {
            throw new ShaderFault(
                    target.position(),
                    "%s defines a %s# register, not %s"
                            .formatted(
                                    instruction.opcode().mnemonic(profile),
                                    type.prefix(),
                                    target.register().name()));
        }
    }

    private void checkDeclaration(Instruction instruction) {
        Destination target = instruction.target();
        Declaration declaration = instruction.declaration();
        String name = target.register().name();
        if (!needsDeclaration(target.type())) {
            throw new ShaderFault(target.position(), name + " takes no dcl");
        }
        if (declaration.usage() >= Declaration.USAGES.size()) {
            throw new ShaderFault(instruction.position(), "there is no usage " + declaration.usage());
        }
        if (declaration.textureType() >= Declaration.TEXTURE_TYPES.size()) {
            throw new ShaderFault(instruction.position(), "there is no texture type " + declaration.textureType());
        }
        // Only the registers between the stages of shader model 3 can be shared, by component, among semantics.
        boolean shared = target.type() == (profile == Profile.PS_3_0 ? RegisterType.INPUT : RegisterType.OUTPUT);
        int mask = shared ? target.mask() : Destination.ALL;
        int before = declaredMasks.getOrDefault(target.register(), 0);
        if ((before & mask) != 0) {
            throw new ShaderFault(target.position(), name + " is declared twice");
        }
        declaredMasks.put(target.register(), before | mask);
        if (target.type() == RegisterType.OUTPUT && !outputSemantics.add(declaration)) {
            throw new ShaderFault(instruction.position(), "two outputs are declared as " + declaration.semantic());
        }
        if (shared && profile.pixel() && declaration.equals(Declaration.PLAIN)) {
            throw new ShaderFault(
                    instruction.position(),
                    name + " needs a semantic other than position0, as in dcl_texcoord0; the position is in vPos");
        }
    }

    private boolean needsDeclaration(RegisterType type) {
        return switch (type) {
            case INPUT, TEXTURE, OUTPUT, SAMPLER, PIXEL_INFO -> !profile.isPixel1x();
            default -> false;
        };
    }

    /** Refuses the use of a register that lacks its {@code dcl}. The base of a relative address need not have one. */
    void requireDeclared(Register register, int position) {
        if (register.relative() == null && needsDeclaration(register.type()) && !declaredMasks.containsKey(register)) {
            String example =
                    switch (register.type()) {
                        case SAMPLER -> "dcl_2d";
                        case INPUT -> profile.pixel() && profile.major() == 2 ? "dcl" : "dcl_texcoord0";
                        case OUTPUT -> "dcl_texcoord0";
                        default -> "dcl";
                    };
            throw new ShaderFault(
                    position,
                    "%1$s is not declared; add a line such as \"%2$s %1$s\"".formatted(register.name(), example));
        }
    }
}
