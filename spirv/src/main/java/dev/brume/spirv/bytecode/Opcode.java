package dev.brume.spirv.bytecode;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The instruction set. A row gives the code, the kind, the number of sources, the first vertex shader version that has
 * the instruction, and the first and last pixel shader versions. A version is written as {@link Profile#level()}, and 0
 * means that the stage lacks the instruction.
 */
public enum Opcode {
    NOP(0, Kind.MARKER, 0, 10, 10, 30),
    MOV(1, Kind.ARITHMETIC, 1, 10, 10, 30),
    ADD(2, Kind.ARITHMETIC, 2, 10, 10, 30),
    SUB(3, Kind.ARITHMETIC, 2, 10, 10, 30),
    MAD(4, Kind.ARITHMETIC, 3, 10, 10, 30),
    MUL(5, Kind.ARITHMETIC, 2, 10, 10, 30),
    RCP(6, Kind.ARITHMETIC, 1, 10, 20, 30),
    RSQ(7, Kind.ARITHMETIC, 1, 10, 20, 30),
    DP3(8, Kind.ARITHMETIC, 2, 10, 10, 30),
    DP4(9, Kind.ARITHMETIC, 2, 10, 12, 30),
    MIN(10, Kind.ARITHMETIC, 2, 10, 20, 30),
    MAX(11, Kind.ARITHMETIC, 2, 10, 20, 30),
    SLT(12, Kind.ARITHMETIC, 2, 10, 0, 0),
    SGE(13, Kind.ARITHMETIC, 2, 10, 0, 0),
    EXP(14, Kind.ARITHMETIC, 1, 10, 20, 30),
    LOG(15, Kind.ARITHMETIC, 1, 10, 20, 30),
    LIT(16, Kind.ARITHMETIC, 1, 10, 0, 0),
    DST(17, Kind.ARITHMETIC, 2, 10, 0, 0),
    LRP(18, Kind.ARITHMETIC, 3, 20, 10, 30),
    FRC(19, Kind.ARITHMETIC, 1, 10, 20, 30),
    M4X4(20, Kind.ARITHMETIC, 2, 10, 20, 30),
    M4X3(21, Kind.ARITHMETIC, 2, 10, 20, 30),
    M3X4(22, Kind.ARITHMETIC, 2, 10, 20, 30),
    M3X3(23, Kind.ARITHMETIC, 2, 10, 20, 30),
    M3X2(24, Kind.ARITHMETIC, 2, 10, 20, 30),
    CALL(25, Kind.FLOW, 1, 20, 21, 30),
    CALLNZ(26, Kind.FLOW, 2, 20, 21, 30),
    LOOP(27, Kind.FLOW, 2, 20, 30, 30),
    RET(28, Kind.FLOW, 0, 20, 21, 30),
    ENDLOOP(29, Kind.FLOW, 0, 20, 30, 30),
    LABEL(30, Kind.FLOW, 1, 20, 21, 30),
    DCL(31, Kind.DECLARATION, 0, 10, 20, 30),
    POW(32, Kind.ARITHMETIC, 2, 20, 20, 30),
    CRS(33, Kind.ARITHMETIC, 2, 20, 20, 30),
    SGN(34, Kind.ARITHMETIC, 3, 20, 0, 0),
    ABS(35, Kind.ARITHMETIC, 1, 20, 20, 30),
    NRM(36, Kind.ARITHMETIC, 1, 20, 20, 30),
    SINCOS(37, Kind.ARITHMETIC, 3, 20, 20, 30),
    REP(38, Kind.FLOW, 1, 20, 21, 30),
    ENDREP(39, Kind.FLOW, 0, 20, 21, 30),
    IF(40, Kind.FLOW, 1, 20, 21, 30),
    IFC(41, Kind.FLOW, 2, 21, 21, 30),
    ELSE(42, Kind.FLOW, 0, 20, 21, 30),
    ENDIF(43, Kind.FLOW, 0, 20, 21, 30),
    BREAK(44, Kind.FLOW, 0, 21, 21, 30),
    BREAKC(45, Kind.FLOW, 2, 21, 21, 30),
    MOVA(46, Kind.ARITHMETIC, 1, 20, 0, 0),
    DEFB(47, Kind.DECLARATION, 0, 20, 21, 30),
    DEFI(48, Kind.DECLARATION, 0, 20, 21, 30),
    TEXCOORD(64, Kind.TEXTURE, 0, 0, 10, 14),
    TEXKILL(65, Kind.TEXTURE, 0, 0, 10, 30),
    TEX(66, Kind.TEXTURE, 2, 0, 10, 30),
    TEXBEM(67, Kind.TEXTURE, 1, 0, 10, 13),
    TEXBEML(68, Kind.TEXTURE, 1, 0, 10, 13),
    TEXREG2AR(69, Kind.TEXTURE, 1, 0, 10, 13),
    TEXREG2GB(70, Kind.TEXTURE, 1, 0, 10, 13),
    TEXM3X2PAD(71, Kind.TEXTURE, 1, 0, 10, 13),
    TEXM3X2TEX(72, Kind.TEXTURE, 1, 0, 10, 13),
    TEXM3X3PAD(73, Kind.TEXTURE, 1, 0, 10, 13),
    TEXM3X3TEX(74, Kind.TEXTURE, 1, 0, 10, 13),
    TEXM3X3SPEC(76, Kind.TEXTURE, 2, 0, 10, 13),
    TEXM3X3VSPEC(77, Kind.TEXTURE, 1, 0, 10, 13),
    EXPP(78, Kind.ARITHMETIC, 1, 10, 0, 0),
    LOGP(79, Kind.ARITHMETIC, 1, 10, 0, 0),
    CND(80, Kind.ARITHMETIC, 3, 0, 10, 14),
    DEF(81, Kind.DECLARATION, 0, 10, 10, 30),
    TEXREG2RGB(82, Kind.TEXTURE, 1, 0, 12, 13),
    TEXDP3TEX(83, Kind.TEXTURE, 1, 0, 12, 13),
    TEXM3X2DEPTH(84, Kind.TEXTURE, 1, 0, 13, 13),
    TEXDP3(85, Kind.TEXTURE, 1, 0, 12, 13),
    TEXM3X3(86, Kind.TEXTURE, 1, 0, 12, 13),
    TEXDEPTH(87, Kind.TEXTURE, 0, 0, 14, 14),
    CMP(88, Kind.ARITHMETIC, 3, 0, 12, 30),
    BEM(89, Kind.ARITHMETIC, 2, 0, 14, 14),
    DP2ADD(90, Kind.ARITHMETIC, 3, 0, 20, 30),
    DSX(91, Kind.ARITHMETIC, 1, 0, 21, 30),
    DSY(92, Kind.ARITHMETIC, 1, 0, 21, 30),
    TEXLDD(93, Kind.TEXTURE, 4, 0, 21, 30),
    SETP(94, Kind.ARITHMETIC, 2, 21, 21, 30),
    TEXLDL(95, Kind.TEXTURE, 2, 30, 30, 30),
    BREAKP(96, Kind.FLOW, 1, 21, 21, 30),
    PHASE(0xFFFD, Kind.MARKER, 0, 0, 14, 14),
    COMMENT(0xFFFE, Kind.MARKER, 0, 10, 10, 30);

    /** The families of instructions, which differ in their operands. */
    public enum Kind {
        /** No operands and no effect. */
        MARKER,
        /** A destination and literal tokens; holds for the whole shader wherever it stands. */
        DECLARATION,
        /** A destination and sources. */
        ARITHMETIC,
        /** A destination and sources, and a sampler or texture coordinates. */
        TEXTURE,
        /** Sources alone. */
        FLOW
    }

    private static final Map<Integer, Opcode> BY_CODE =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Opcode::code, opcode -> opcode));

    private final int code;
    private final Kind kind;
    private final int sources;
    private final int firstVertexLevel;
    private final int firstPixelLevel;
    private final int lastPixelLevel;

    Opcode(int code, Kind kind, int sources, int firstVertexLevel, int firstPixelLevel, int lastPixelLevel) {
        this.code = code;
        this.kind = kind;
        this.sources = sources;
        this.firstVertexLevel = firstVertexLevel;
        this.firstPixelLevel = firstPixelLevel;
        this.lastPixelLevel = lastPixelLevel;
    }

    static @Nullable Opcode ofCode(int code) {
        return BY_CODE.get(code);
    }

    int code() {
        return code;
    }

    /** Returns the instruction's family. */
    public Kind kind() {
        return kind;
    }

    /** Returns whether the profile has this instruction. */
    public boolean existsIn(Profile profile) {
        int level = profile.level();
        return profile.pixel()
                ? level >= firstPixelLevel && level <= lastPixelLevel
                : firstVertexLevel != 0 && level >= firstVertexLevel;
    }

    /**
     * Refuses an instruction that the profile lacks.
     *
     * @throws ShaderFault at {@code position}, naming the profiles that have it
     */
    public void requireIn(Profile profile, int position) {
        if (!existsIn(profile)) {
            String others = Arrays.stream(Profile.values())
                    .filter(this::existsIn)
                    .map(Profile::toString)
                    .collect(Collectors.joining(", "));
            String name = mnemonic(profile) + (compares() ? " with a comparison" : "");
            throw new ShaderFault(position, profile + " has no " + name + "; it is an instruction of " + others);
        }
    }

    /** Returns whether the first operand is a destination. That of {@code texkill} is, although it is only read. */
    public boolean hasDestination() {
        return kind != Kind.MARKER && kind != Kind.FLOW;
    }

    /** Returns the number of sources, which for three instructions depends on the profile. */
    public int sourceCount(Profile profile) {
        return switch (this) {
            case TEX, TEXCOORD -> profile.hasTextureVariables() ? 0 : profile == Profile.PS_1_4 ? 1 : sources;
            case SINCOS -> profile.major() == 3 ? 1 : sources;
            default -> sources;
        };
    }

    /** Returns the number of values that follow the destination of a {@code def}, and 0 for anything else. */
    public int valueCount() {
        return switch (this) {
            case DEF, DEFI -> 4;
            case DEFB -> 1;
            default -> 0;
        };
    }

    /** Returns how many consecutive registers a matrix instruction reads from its second source; otherwise 1. */
    public int matrixRows() {
        return switch (this) {
            case M4X4, M3X4 -> 4;
            case M4X3, M3X3 -> 3;
            case M3X2 -> 2;
            default -> 1;
        };
    }

    /** Returns whether the instruction's control bits hold a {@link Comparison}. */
    public boolean compares() {
        return this == IFC || this == BREAKC || this == SETP;
    }

    /** Returns the name in assembly, without suffixes. */
    public String mnemonic(Profile profile) {
        return switch (this) {
            case IFC -> "if";
            case BREAKC -> "break";
            case TEX -> profile.hasTextureVariables() ? "tex" : "texld";
            case TEXCOORD -> profile == Profile.PS_1_4 ? "texcrd" : "texcoord";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }
}
