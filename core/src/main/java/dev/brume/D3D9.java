package dev.brume;

/**
 * The constants and macros of Direct3D 9, under their C names and with their C values, for a static import. Microsoft's
 * reference describes each; {@code docs/coverage.md} says what Brume does with it.
 */
@SuppressWarnings("checkstyle:MethodName") // The macros keep their C names.
public final class D3D9 {
    // Result codes, as D3DException.code() returns them
    public static final int D3D_OK = 0x0;
    public static final int D3DERR_WRONGTEXTUREFORMAT = 0x88760818;
    public static final int D3DERR_UNSUPPORTEDCOLOROPERATION = 0x88760819;
    public static final int D3DERR_UNSUPPORTEDCOLORARG = 0x8876081A;
    public static final int D3DERR_UNSUPPORTEDALPHAOPERATION = 0x8876081B;
    public static final int D3DERR_UNSUPPORTEDALPHAARG = 0x8876081C;
    public static final int D3DERR_TOOMANYOPERATIONS = 0x8876081D;
    public static final int D3DERR_CONFLICTINGTEXTUREFILTER = 0x8876081E;
    public static final int D3DERR_UNSUPPORTEDFACTORVALUE = 0x8876081F;
    public static final int D3DERR_CONFLICTINGRENDERSTATE = 0x88760821;
    public static final int D3DERR_UNSUPPORTEDTEXTUREFILTER = 0x88760822;
    public static final int D3DERR_CONFLICTINGTEXTUREPALETTE = 0x88760826;
    public static final int D3DERR_DRIVERINTERNALERROR = 0x88760827;
    public static final int D3DERR_NOTFOUND = 0x88760866;
    public static final int D3DERR_MOREDATA = 0x88760867;
    public static final int D3DERR_DEVICELOST = 0x88760868;
    public static final int D3DERR_DEVICENOTRESET = 0x88760869;
    public static final int D3DERR_NOTAVAILABLE = 0x8876086A;
    public static final int D3DERR_OUTOFVIDEOMEMORY = 0x8876017C;
    public static final int D3DERR_INVALIDDEVICE = 0x8876086B;
    public static final int D3DERR_INVALIDCALL = 0x8876086C;
    public static final int D3DERR_DRIVERINVALIDCALL = 0x8876086D;
    public static final int D3DERR_WASSTILLDRAWING = 0x8876021C;
    public static final int D3DOK_NOAUTOGEN = 0x876086F;
    public static final int E_OUTOFMEMORY = 0x8007000E;

    // Render states
    public static final int D3DRS_ZENABLE = 7;
    public static final int D3DRS_FILLMODE = 8;
    public static final int D3DRS_SHADEMODE = 9;
    public static final int D3DRS_ZWRITEENABLE = 14;
    public static final int D3DRS_ALPHATESTENABLE = 15;
    public static final int D3DRS_LASTPIXEL = 16;
    public static final int D3DRS_SRCBLEND = 19;
    public static final int D3DRS_DESTBLEND = 20;
    public static final int D3DRS_CULLMODE = 22;
    public static final int D3DRS_ZFUNC = 23;
    public static final int D3DRS_ALPHAREF = 24;
    public static final int D3DRS_ALPHAFUNC = 25;
    public static final int D3DRS_DITHERENABLE = 26;
    public static final int D3DRS_ALPHABLENDENABLE = 27;
    public static final int D3DRS_FOGENABLE = 28;
    public static final int D3DRS_SPECULARENABLE = 29;
    public static final int D3DRS_FOGCOLOR = 34;
    public static final int D3DRS_FOGTABLEMODE = 35;
    public static final int D3DRS_FOGSTART = 36;
    public static final int D3DRS_FOGEND = 37;
    public static final int D3DRS_FOGDENSITY = 38;
    public static final int D3DRS_RANGEFOGENABLE = 48;
    public static final int D3DRS_STENCILENABLE = 52;
    public static final int D3DRS_STENCILFAIL = 53;
    public static final int D3DRS_STENCILZFAIL = 54;
    public static final int D3DRS_STENCILPASS = 55;
    public static final int D3DRS_STENCILFUNC = 56;
    public static final int D3DRS_STENCILREF = 57;
    public static final int D3DRS_STENCILMASK = 58;
    public static final int D3DRS_STENCILWRITEMASK = 59;
    public static final int D3DRS_TEXTUREFACTOR = 60;
    public static final int D3DRS_WRAP0 = 128;
    public static final int D3DRS_WRAP1 = 129;
    public static final int D3DRS_WRAP2 = 130;
    public static final int D3DRS_WRAP3 = 131;
    public static final int D3DRS_WRAP4 = 132;
    public static final int D3DRS_WRAP5 = 133;
    public static final int D3DRS_WRAP6 = 134;
    public static final int D3DRS_WRAP7 = 135;
    public static final int D3DRS_CLIPPING = 136;
    public static final int D3DRS_LIGHTING = 137;
    public static final int D3DRS_AMBIENT = 139;
    public static final int D3DRS_FOGVERTEXMODE = 140;
    public static final int D3DRS_COLORVERTEX = 141;
    public static final int D3DRS_LOCALVIEWER = 142;
    public static final int D3DRS_NORMALIZENORMALS = 143;
    public static final int D3DRS_DIFFUSEMATERIALSOURCE = 145;
    public static final int D3DRS_SPECULARMATERIALSOURCE = 146;
    public static final int D3DRS_AMBIENTMATERIALSOURCE = 147;
    public static final int D3DRS_EMISSIVEMATERIALSOURCE = 148;
    public static final int D3DRS_VERTEXBLEND = 151;
    public static final int D3DRS_CLIPPLANEENABLE = 152;
    public static final int D3DRS_POINTSIZE = 154;
    public static final int D3DRS_POINTSIZE_MIN = 155;
    public static final int D3DRS_POINTSPRITEENABLE = 156;
    public static final int D3DRS_POINTSCALEENABLE = 157;
    public static final int D3DRS_POINTSCALE_A = 158;
    public static final int D3DRS_POINTSCALE_B = 159;
    public static final int D3DRS_POINTSCALE_C = 160;
    public static final int D3DRS_MULTISAMPLEANTIALIAS = 161;
    public static final int D3DRS_MULTISAMPLEMASK = 162;
    public static final int D3DRS_PATCHEDGESTYLE = 163;
    public static final int D3DRS_DEBUGMONITORTOKEN = 165;
    public static final int D3DRS_POINTSIZE_MAX = 166;
    public static final int D3DRS_INDEXEDVERTEXBLENDENABLE = 167;
    public static final int D3DRS_COLORWRITEENABLE = 168;
    public static final int D3DRS_TWEENFACTOR = 170;
    public static final int D3DRS_BLENDOP = 171;
    public static final int D3DRS_POSITIONDEGREE = 172;
    public static final int D3DRS_NORMALDEGREE = 173;
    public static final int D3DRS_SCISSORTESTENABLE = 174;
    public static final int D3DRS_SLOPESCALEDEPTHBIAS = 175;
    public static final int D3DRS_ANTIALIASEDLINEENABLE = 176;
    public static final int D3DRS_MINTESSELLATIONLEVEL = 178;
    public static final int D3DRS_MAXTESSELLATIONLEVEL = 179;
    public static final int D3DRS_ADAPTIVETESS_X = 180;
    public static final int D3DRS_ADAPTIVETESS_Y = 181;
    public static final int D3DRS_ADAPTIVETESS_Z = 182;
    public static final int D3DRS_ADAPTIVETESS_W = 183;
    public static final int D3DRS_ENABLEADAPTIVETESSELLATION = 184;
    public static final int D3DRS_TWOSIDEDSTENCILMODE = 185;
    public static final int D3DRS_CCW_STENCILFAIL = 186;
    public static final int D3DRS_CCW_STENCILZFAIL = 187;
    public static final int D3DRS_CCW_STENCILPASS = 188;
    public static final int D3DRS_CCW_STENCILFUNC = 189;
    public static final int D3DRS_COLORWRITEENABLE1 = 190;
    public static final int D3DRS_COLORWRITEENABLE2 = 191;
    public static final int D3DRS_COLORWRITEENABLE3 = 192;
    public static final int D3DRS_BLENDFACTOR = 193;
    public static final int D3DRS_SRGBWRITEENABLE = 194;
    public static final int D3DRS_DEPTHBIAS = 195;
    public static final int D3DRS_WRAP8 = 198;
    public static final int D3DRS_WRAP9 = 199;
    public static final int D3DRS_WRAP10 = 200;
    public static final int D3DRS_WRAP11 = 201;
    public static final int D3DRS_WRAP12 = 202;
    public static final int D3DRS_WRAP13 = 203;
    public static final int D3DRS_WRAP14 = 204;
    public static final int D3DRS_WRAP15 = 205;
    public static final int D3DRS_SEPARATEALPHABLENDENABLE = 206;
    public static final int D3DRS_SRCBLENDALPHA = 207;
    public static final int D3DRS_DESTBLENDALPHA = 208;
    public static final int D3DRS_BLENDOPALPHA = 209;

    // Fog formulas
    public static final int D3DFOG_NONE = 0;
    public static final int D3DFOG_EXP = 1;
    public static final int D3DFOG_EXP2 = 2;
    public static final int D3DFOG_LINEAR = 3;

    // Depth buffering
    public static final int D3DZB_FALSE = 0;
    public static final int D3DZB_TRUE = 1;
    public static final int D3DZB_USEW = 2;

    // Fill modes
    public static final int D3DFILL_POINT = 1;
    public static final int D3DFILL_WIREFRAME = 2;
    public static final int D3DFILL_SOLID = 3;

    // Shade modes
    public static final int D3DSHADE_FLAT = 1;
    public static final int D3DSHADE_GOURAUD = 2;
    public static final int D3DSHADE_PHONG = 3;

    // Cull modes
    public static final int D3DCULL_NONE = 1;
    public static final int D3DCULL_CW = 2;
    public static final int D3DCULL_CCW = 3;

    // Comparisons
    public static final int D3DCMP_NEVER = 1;
    public static final int D3DCMP_LESS = 2;
    public static final int D3DCMP_EQUAL = 3;
    public static final int D3DCMP_LESSEQUAL = 4;
    public static final int D3DCMP_GREATER = 5;
    public static final int D3DCMP_NOTEQUAL = 6;
    public static final int D3DCMP_GREATEREQUAL = 7;
    public static final int D3DCMP_ALWAYS = 8;

    // Blend factors
    public static final int D3DBLEND_ZERO = 1;
    public static final int D3DBLEND_ONE = 2;
    public static final int D3DBLEND_SRCCOLOR = 3;
    public static final int D3DBLEND_INVSRCCOLOR = 4;
    public static final int D3DBLEND_SRCALPHA = 5;
    public static final int D3DBLEND_INVSRCALPHA = 6;
    public static final int D3DBLEND_DESTALPHA = 7;
    public static final int D3DBLEND_INVDESTALPHA = 8;
    public static final int D3DBLEND_DESTCOLOR = 9;
    public static final int D3DBLEND_INVDESTCOLOR = 10;
    public static final int D3DBLEND_SRCALPHASAT = 11;
    public static final int D3DBLEND_BOTHSRCALPHA = 12;
    public static final int D3DBLEND_BOTHINVSRCALPHA = 13;
    public static final int D3DBLEND_BLENDFACTOR = 14;
    public static final int D3DBLEND_INVBLENDFACTOR = 15;
    public static final int D3DBLEND_SRCCOLOR2 = 16;
    public static final int D3DBLEND_INVSRCCOLOR2 = 17;

    // Blend operations
    public static final int D3DBLENDOP_ADD = 1;
    public static final int D3DBLENDOP_SUBTRACT = 2;
    public static final int D3DBLENDOP_REVSUBTRACT = 3;
    public static final int D3DBLENDOP_MIN = 4;
    public static final int D3DBLENDOP_MAX = 5;

    // Stencil operations
    public static final int D3DSTENCILOP_KEEP = 1;
    public static final int D3DSTENCILOP_ZERO = 2;
    public static final int D3DSTENCILOP_REPLACE = 3;
    public static final int D3DSTENCILOP_INCRSAT = 4;
    public static final int D3DSTENCILOP_DECRSAT = 5;
    public static final int D3DSTENCILOP_INVERT = 6;
    public static final int D3DSTENCILOP_INCR = 7;
    public static final int D3DSTENCILOP_DECR = 8;

    // Material colour sources
    public static final int D3DMCS_MATERIAL = 0;
    public static final int D3DMCS_COLOR1 = 1;
    public static final int D3DMCS_COLOR2 = 2;

    // Vertex blending
    public static final int D3DVBF_DISABLE = 0;
    public static final int D3DVBF_1WEIGHTS = 1;
    public static final int D3DVBF_2WEIGHTS = 2;
    public static final int D3DVBF_3WEIGHTS = 3;
    public static final int D3DVBF_TWEENING = 255;
    public static final int D3DVBF_0WEIGHTS = 256;

    // Colour write masks
    public static final int D3DCOLORWRITEENABLE_RED = 0x1;
    public static final int D3DCOLORWRITEENABLE_GREEN = 0x2;
    public static final int D3DCOLORWRITEENABLE_BLUE = 0x4;
    public static final int D3DCOLORWRITEENABLE_ALPHA = 0x8;

    // Clip planes
    public static final int D3DCLIPPLANE0 = 1;
    public static final int D3DCLIPPLANE1 = 2;
    public static final int D3DCLIPPLANE2 = 4;
    public static final int D3DCLIPPLANE3 = 8;
    public static final int D3DCLIPPLANE4 = 16;
    public static final int D3DCLIPPLANE5 = 32;

    // Cylindrical wrapping
    public static final int D3DWRAP_U = 1;
    public static final int D3DWRAP_V = 2;
    public static final int D3DWRAP_W = 4;
    public static final int D3DWRAPCOORD_0 = 1;
    public static final int D3DWRAPCOORD_1 = 2;
    public static final int D3DWRAPCOORD_2 = 4;
    public static final int D3DWRAPCOORD_3 = 8;

    // Values of the patch and debug states
    public static final int D3DDMT_ENABLE = 0;
    public static final int D3DDMT_DISABLE = 1;
    public static final int D3DDEGREE_LINEAR = 1;
    public static final int D3DDEGREE_QUADRATIC = 2;
    public static final int D3DDEGREE_CUBIC = 3;
    public static final int D3DDEGREE_QUINTIC = 5;
    public static final int D3DPATCHEDGE_DISCRETE = 0;
    public static final int D3DPATCHEDGE_CONTINUOUS = 1;

    // Texture stage states
    public static final int D3DTSS_COLOROP = 1;
    public static final int D3DTSS_COLORARG1 = 2;
    public static final int D3DTSS_COLORARG2 = 3;
    public static final int D3DTSS_ALPHAOP = 4;
    public static final int D3DTSS_ALPHAARG1 = 5;
    public static final int D3DTSS_ALPHAARG2 = 6;
    public static final int D3DTSS_BUMPENVMAT00 = 7;
    public static final int D3DTSS_BUMPENVMAT01 = 8;
    public static final int D3DTSS_BUMPENVMAT10 = 9;
    public static final int D3DTSS_BUMPENVMAT11 = 10;
    public static final int D3DTSS_TEXCOORDINDEX = 11;
    public static final int D3DTSS_BUMPENVLSCALE = 22;
    public static final int D3DTSS_BUMPENVLOFFSET = 23;
    public static final int D3DTSS_TEXTURETRANSFORMFLAGS = 24;
    public static final int D3DTSS_COLORARG0 = 26;
    public static final int D3DTSS_ALPHAARG0 = 27;
    public static final int D3DTSS_RESULTARG = 28;
    public static final int D3DTSS_CONSTANT = 32;

    // Generated texture coordinates
    public static final int D3DTSS_TCI_PASSTHRU = 0x0;
    public static final int D3DTSS_TCI_CAMERASPACENORMAL = 0x10000;
    public static final int D3DTSS_TCI_CAMERASPACEPOSITION = 0x20000;
    public static final int D3DTSS_TCI_CAMERASPACEREFLECTIONVECTOR = 0x30000;
    public static final int D3DTSS_TCI_SPHEREMAP = 0x40000;

    // Texture operations
    public static final int D3DTOP_DISABLE = 1;
    public static final int D3DTOP_SELECTARG1 = 2;
    public static final int D3DTOP_SELECTARG2 = 3;
    public static final int D3DTOP_MODULATE = 4;
    public static final int D3DTOP_MODULATE2X = 5;
    public static final int D3DTOP_MODULATE4X = 6;
    public static final int D3DTOP_ADD = 7;
    public static final int D3DTOP_ADDSIGNED = 8;
    public static final int D3DTOP_ADDSIGNED2X = 9;
    public static final int D3DTOP_SUBTRACT = 10;
    public static final int D3DTOP_ADDSMOOTH = 11;
    public static final int D3DTOP_BLENDDIFFUSEALPHA = 12;
    public static final int D3DTOP_BLENDTEXTUREALPHA = 13;
    public static final int D3DTOP_BLENDFACTORALPHA = 14;
    public static final int D3DTOP_BLENDTEXTUREALPHAPM = 15;
    public static final int D3DTOP_BLENDCURRENTALPHA = 16;
    public static final int D3DTOP_PREMODULATE = 17;
    public static final int D3DTOP_MODULATEALPHA_ADDCOLOR = 18;
    public static final int D3DTOP_MODULATECOLOR_ADDALPHA = 19;
    public static final int D3DTOP_MODULATEINVALPHA_ADDCOLOR = 20;
    public static final int D3DTOP_MODULATEINVCOLOR_ADDALPHA = 21;
    public static final int D3DTOP_BUMPENVMAP = 22;
    public static final int D3DTOP_BUMPENVMAPLUMINANCE = 23;
    public static final int D3DTOP_DOTPRODUCT3 = 24;
    public static final int D3DTOP_MULTIPLYADD = 25;
    public static final int D3DTOP_LERP = 26;

    // Texture arguments
    public static final int D3DTA_SELECTMASK = 15;
    public static final int D3DTA_DIFFUSE = 0;
    public static final int D3DTA_CURRENT = 1;
    public static final int D3DTA_TEXTURE = 2;
    public static final int D3DTA_TFACTOR = 3;
    public static final int D3DTA_SPECULAR = 4;
    public static final int D3DTA_TEMP = 5;
    public static final int D3DTA_CONSTANT = 6;
    public static final int D3DTA_COMPLEMENT = 16;
    public static final int D3DTA_ALPHAREPLICATE = 32;

    // Texture transform flags
    public static final int D3DTTFF_DISABLE = 0x0;
    public static final int D3DTTFF_COUNT1 = 0x1;
    public static final int D3DTTFF_COUNT2 = 0x2;
    public static final int D3DTTFF_COUNT3 = 0x3;
    public static final int D3DTTFF_COUNT4 = 0x4;
    public static final int D3DTTFF_PROJECTED = 0x100;

    // Sampler states
    public static final int D3DSAMP_ADDRESSU = 1;
    public static final int D3DSAMP_ADDRESSV = 2;
    public static final int D3DSAMP_ADDRESSW = 3;
    public static final int D3DSAMP_BORDERCOLOR = 4;
    public static final int D3DSAMP_MAGFILTER = 5;
    public static final int D3DSAMP_MINFILTER = 6;
    public static final int D3DSAMP_MIPFILTER = 7;
    public static final int D3DSAMP_MIPMAPLODBIAS = 8;
    public static final int D3DSAMP_MAXMIPLEVEL = 9;
    public static final int D3DSAMP_MAXANISOTROPY = 10;
    public static final int D3DSAMP_SRGBTEXTURE = 11;
    public static final int D3DSAMP_ELEMENTINDEX = 12;
    public static final int D3DSAMP_DMAPOFFSET = 13;

    // Sampler numbers beyond the sixteen of the pixel stage
    public static final int D3DDMAPSAMPLER = 256;
    public static final int D3DVERTEXTEXTURESAMPLER0 = 257;
    public static final int D3DVERTEXTEXTURESAMPLER1 = 258;
    public static final int D3DVERTEXTEXTURESAMPLER2 = 259;
    public static final int D3DVERTEXTEXTURESAMPLER3 = 260;

    // Address modes
    public static final int D3DTADDRESS_WRAP = 1;
    public static final int D3DTADDRESS_MIRROR = 2;
    public static final int D3DTADDRESS_CLAMP = 3;
    public static final int D3DTADDRESS_BORDER = 4;
    public static final int D3DTADDRESS_MIRRORONCE = 5;

    // Filters
    public static final int D3DTEXF_NONE = 0;
    public static final int D3DTEXF_POINT = 1;
    public static final int D3DTEXF_LINEAR = 2;
    public static final int D3DTEXF_ANISOTROPIC = 3;
    public static final int D3DTEXF_PYRAMIDALQUAD = 6;
    public static final int D3DTEXF_GAUSSIANQUAD = 7;
    public static final int D3DTEXF_CONVOLUTIONMONO = 8;

    // Transforms
    public static final int D3DTS_WORLD = 256;
    public static final int D3DTS_WORLD1 = 257;
    public static final int D3DTS_WORLD2 = 258;
    public static final int D3DTS_WORLD3 = 259;
    public static final int D3DTS_VIEW = 2;
    public static final int D3DTS_PROJECTION = 3;
    public static final int D3DTS_TEXTURE0 = 16;
    public static final int D3DTS_TEXTURE1 = 17;
    public static final int D3DTS_TEXTURE2 = 18;
    public static final int D3DTS_TEXTURE3 = 19;
    public static final int D3DTS_TEXTURE4 = 20;
    public static final int D3DTS_TEXTURE5 = 21;
    public static final int D3DTS_TEXTURE6 = 22;
    public static final int D3DTS_TEXTURE7 = 23;

    // Light types
    public static final int D3DLIGHT_POINT = 1;
    public static final int D3DLIGHT_SPOT = 2;
    public static final int D3DLIGHT_DIRECTIONAL = 3;

    // Primitive types
    public static final int D3DPT_POINTLIST = 1;
    public static final int D3DPT_LINELIST = 2;
    public static final int D3DPT_LINESTRIP = 3;
    public static final int D3DPT_TRIANGLELIST = 4;
    public static final int D3DPT_TRIANGLESTRIP = 5;
    public static final int D3DPT_TRIANGLEFAN = 6;

    // Flexible vertex formats
    public static final int D3DFVF_TEXTUREFORMAT1 = 0x3;
    public static final int D3DFVF_TEXTUREFORMAT2 = 0x0;
    public static final int D3DFVF_TEXTUREFORMAT3 = 0x1;
    public static final int D3DFVF_TEXTUREFORMAT4 = 0x2;
    public static final int D3DFVF_POSITION_MASK = 0x400E;
    public static final int D3DFVF_XYZ = 0x2;
    public static final int D3DFVF_XYZRHW = 0x4;
    public static final int D3DFVF_XYZB1 = 0x6;
    public static final int D3DFVF_XYZB2 = 0x8;
    public static final int D3DFVF_XYZB3 = 0xA;
    public static final int D3DFVF_XYZB4 = 0xC;
    public static final int D3DFVF_XYZB5 = 0xE;
    public static final int D3DFVF_XYZW = 0x4002;
    public static final int D3DFVF_NORMAL = 0x10;
    public static final int D3DFVF_PSIZE = 0x20;
    public static final int D3DFVF_DIFFUSE = 0x40;
    public static final int D3DFVF_SPECULAR = 0x80;
    public static final int D3DFVF_TEXCOUNT_MASK = 0xF00;
    public static final int D3DFVF_TEXCOUNT_SHIFT = 0x8;
    public static final int D3DFVF_TEX0 = 0x0;
    public static final int D3DFVF_TEX1 = 0x100;
    public static final int D3DFVF_TEX2 = 0x200;
    public static final int D3DFVF_TEX3 = 0x300;
    public static final int D3DFVF_TEX4 = 0x400;
    public static final int D3DFVF_TEX5 = 0x500;
    public static final int D3DFVF_TEX6 = 0x600;
    public static final int D3DFVF_TEX7 = 0x700;
    public static final int D3DFVF_TEX8 = 0x800;
    public static final int D3DFVF_LASTBETA_UBYTE4 = 0x1000;
    public static final int D3DFVF_LASTBETA_D3DCOLOR = 0x8000;

    // Vertex element types
    public static final int D3DDECLTYPE_FLOAT1 = 0;
    public static final int D3DDECLTYPE_FLOAT2 = 1;
    public static final int D3DDECLTYPE_FLOAT3 = 2;
    public static final int D3DDECLTYPE_FLOAT4 = 3;
    public static final int D3DDECLTYPE_D3DCOLOR = 4;
    public static final int D3DDECLTYPE_UBYTE4 = 5;
    public static final int D3DDECLTYPE_SHORT2 = 6;
    public static final int D3DDECLTYPE_SHORT4 = 7;
    public static final int D3DDECLTYPE_UBYTE4N = 8;
    public static final int D3DDECLTYPE_SHORT2N = 9;
    public static final int D3DDECLTYPE_SHORT4N = 10;
    public static final int D3DDECLTYPE_USHORT2N = 11;
    public static final int D3DDECLTYPE_USHORT4N = 12;
    public static final int D3DDECLTYPE_UDEC3 = 13;
    public static final int D3DDECLTYPE_DEC3N = 14;
    public static final int D3DDECLTYPE_FLOAT16_2 = 15;
    public static final int D3DDECLTYPE_FLOAT16_4 = 16;
    public static final int D3DDECLTYPE_UNUSED = 17;

    // Vertex element methods
    public static final int D3DDECLMETHOD_DEFAULT = 0;
    public static final int D3DDECLMETHOD_PARTIALU = 1;
    public static final int D3DDECLMETHOD_PARTIALV = 2;
    public static final int D3DDECLMETHOD_CROSSUV = 3;
    public static final int D3DDECLMETHOD_UV = 4;
    public static final int D3DDECLMETHOD_LOOKUP = 5;
    public static final int D3DDECLMETHOD_LOOKUPPRESAMPLED = 6;

    // Vertex element usages
    public static final int D3DDECLUSAGE_POSITION = 0;
    public static final int D3DDECLUSAGE_BLENDWEIGHT = 1;
    public static final int D3DDECLUSAGE_BLENDINDICES = 2;
    public static final int D3DDECLUSAGE_NORMAL = 3;
    public static final int D3DDECLUSAGE_PSIZE = 4;
    public static final int D3DDECLUSAGE_TEXCOORD = 5;
    public static final int D3DDECLUSAGE_TANGENT = 6;
    public static final int D3DDECLUSAGE_BINORMAL = 7;
    public static final int D3DDECLUSAGE_TESSFACTOR = 8;
    public static final int D3DDECLUSAGE_POSITIONT = 9;
    public static final int D3DDECLUSAGE_COLOR = 10;
    public static final int D3DDECLUSAGE_FOG = 11;
    public static final int D3DDECLUSAGE_DEPTH = 12;
    public static final int D3DDECLUSAGE_SAMPLE = 13;

    // Stream frequencies
    public static final int D3DSTREAMSOURCE_INDEXEDDATA = 0x40000000;
    public static final int D3DSTREAMSOURCE_INSTANCEDATA = 0x80000000;

    // Flags of processVertices
    public static final int D3DPV_DONOTCOPYDATA = 0x1;

    // Flags of clear
    public static final int D3DCLEAR_TARGET = 0x1;
    public static final int D3DCLEAR_ZBUFFER = 0x2;
    public static final int D3DCLEAR_STENCIL = 0x4;

    // Formats
    public static final int D3DFMT_UNKNOWN = 0;
    public static final int D3DFMT_R8G8B8 = 20;
    public static final int D3DFMT_A8R8G8B8 = 21;
    public static final int D3DFMT_X8R8G8B8 = 22;
    public static final int D3DFMT_R5G6B5 = 23;
    public static final int D3DFMT_X1R5G5B5 = 24;
    public static final int D3DFMT_A1R5G5B5 = 25;
    public static final int D3DFMT_A4R4G4B4 = 26;
    public static final int D3DFMT_R3G3B2 = 27;
    public static final int D3DFMT_A8 = 28;
    public static final int D3DFMT_A8R3G3B2 = 29;
    public static final int D3DFMT_X4R4G4B4 = 30;
    public static final int D3DFMT_A2B10G10R10 = 31;
    public static final int D3DFMT_A8B8G8R8 = 32;
    public static final int D3DFMT_X8B8G8R8 = 33;
    public static final int D3DFMT_G16R16 = 34;
    public static final int D3DFMT_A2R10G10B10 = 35;
    public static final int D3DFMT_A16B16G16R16 = 36;
    public static final int D3DFMT_A8P8 = 40;
    public static final int D3DFMT_P8 = 41;
    public static final int D3DFMT_L8 = 50;
    public static final int D3DFMT_A8L8 = 51;
    public static final int D3DFMT_A4L4 = 52;
    public static final int D3DFMT_V8U8 = 60;
    public static final int D3DFMT_L6V5U5 = 61;
    public static final int D3DFMT_X8L8V8U8 = 62;
    public static final int D3DFMT_Q8W8V8U8 = 63;
    public static final int D3DFMT_V16U16 = 64;
    public static final int D3DFMT_A2W10V10U10 = 67;
    public static final int D3DFMT_UYVY = 0x59565955;
    public static final int D3DFMT_YUY2 = 0x32595559;
    public static final int D3DFMT_DXT1 = 0x31545844;
    public static final int D3DFMT_DXT2 = 0x32545844;
    public static final int D3DFMT_DXT3 = 0x33545844;
    public static final int D3DFMT_DXT4 = 0x34545844;
    public static final int D3DFMT_DXT5 = 0x35545844;
    public static final int D3DFMT_MULTI2_ARGB8 = 0x3154454D;
    public static final int D3DFMT_G8R8_G8B8 = 0x42475247;
    public static final int D3DFMT_R8G8_B8G8 = 0x47424752;
    public static final int D3DFMT_D16_LOCKABLE = 70;
    public static final int D3DFMT_D32 = 71;
    public static final int D3DFMT_D15S1 = 73;
    public static final int D3DFMT_D24S8 = 75;
    public static final int D3DFMT_D24X8 = 77;
    public static final int D3DFMT_D24X4S4 = 79;
    public static final int D3DFMT_D16 = 80;
    public static final int D3DFMT_L16 = 81;
    public static final int D3DFMT_D32F_LOCKABLE = 82;
    public static final int D3DFMT_D24FS8 = 83;
    public static final int D3DFMT_D32_LOCKABLE = 84;
    public static final int D3DFMT_S8_LOCKABLE = 85;
    public static final int D3DFMT_VERTEXDATA = 100;
    public static final int D3DFMT_INDEX16 = 101;
    public static final int D3DFMT_INDEX32 = 102;
    public static final int D3DFMT_Q16W16V16U16 = 110;
    public static final int D3DFMT_R16F = 111;
    public static final int D3DFMT_G16R16F = 112;
    public static final int D3DFMT_A16B16G16R16F = 113;
    public static final int D3DFMT_R32F = 114;
    public static final int D3DFMT_G32R32F = 115;
    public static final int D3DFMT_A32B32G32R32F = 116;
    public static final int D3DFMT_CxV8U8 = 117;

    // Pools
    public static final int D3DPOOL_DEFAULT = 0;
    public static final int D3DPOOL_MANAGED = 1;
    public static final int D3DPOOL_SYSTEMMEM = 2;
    public static final int D3DPOOL_SCRATCH = 3;

    // Usages
    public static final int D3DUSAGE_RENDERTARGET = 0x1;
    public static final int D3DUSAGE_DEPTHSTENCIL = 0x2;
    public static final int D3DUSAGE_WRITEONLY = 0x8;
    public static final int D3DUSAGE_SOFTWAREPROCESSING = 0x10;
    public static final int D3DUSAGE_DONOTCLIP = 0x20;
    public static final int D3DUSAGE_POINTS = 0x40;
    public static final int D3DUSAGE_RTPATCHES = 0x80;
    public static final int D3DUSAGE_NPATCHES = 0x100;
    public static final int D3DUSAGE_DYNAMIC = 0x200;
    public static final int D3DUSAGE_AUTOGENMIPMAP = 0x400;
    public static final int D3DUSAGE_DMAP = 0x4000;
    public static final int D3DUSAGE_QUERY_LEGACYBUMPMAP = 0x8000;
    public static final int D3DUSAGE_QUERY_SRGBREAD = 0x10000;
    public static final int D3DUSAGE_QUERY_FILTER = 0x20000;
    public static final int D3DUSAGE_QUERY_SRGBWRITE = 0x40000;
    public static final int D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING = 0x80000;
    public static final int D3DUSAGE_QUERY_VERTEXTEXTURE = 0x100000;
    public static final int D3DUSAGE_QUERY_WRAPANDMIP = 0x200000;

    // Lock flags
    public static final int D3DLOCK_READONLY = 0x10;
    public static final int D3DLOCK_NOSYSLOCK = 0x800;
    public static final int D3DLOCK_NOOVERWRITE = 0x1000;
    public static final int D3DLOCK_DISCARD = 0x2000;
    public static final int D3DLOCK_DONOTWAIT = 0x4000;
    public static final int D3DLOCK_NO_DIRTY_UPDATE = 0x8000;

    // Resource types
    public static final int D3DRTYPE_SURFACE = 1;
    public static final int D3DRTYPE_VOLUME = 2;
    public static final int D3DRTYPE_TEXTURE = 3;
    public static final int D3DRTYPE_VOLUMETEXTURE = 4;
    public static final int D3DRTYPE_CUBETEXTURE = 5;
    public static final int D3DRTYPE_VERTEXBUFFER = 6;
    public static final int D3DRTYPE_INDEXBUFFER = 7;

    // Cube faces
    public static final int D3DCUBEMAP_FACE_POSITIVE_X = 0;
    public static final int D3DCUBEMAP_FACE_NEGATIVE_X = 1;
    public static final int D3DCUBEMAP_FACE_POSITIVE_Y = 2;
    public static final int D3DCUBEMAP_FACE_NEGATIVE_Y = 3;
    public static final int D3DCUBEMAP_FACE_POSITIVE_Z = 4;
    public static final int D3DCUBEMAP_FACE_NEGATIVE_Z = 5;

    // Multisample types
    public static final int D3DMULTISAMPLE_NONE = 0;
    public static final int D3DMULTISAMPLE_NONMASKABLE = 1;
    public static final int D3DMULTISAMPLE_2_SAMPLES = 2;
    public static final int D3DMULTISAMPLE_3_SAMPLES = 3;
    public static final int D3DMULTISAMPLE_4_SAMPLES = 4;
    public static final int D3DMULTISAMPLE_5_SAMPLES = 5;
    public static final int D3DMULTISAMPLE_6_SAMPLES = 6;
    public static final int D3DMULTISAMPLE_7_SAMPLES = 7;
    public static final int D3DMULTISAMPLE_8_SAMPLES = 8;
    public static final int D3DMULTISAMPLE_9_SAMPLES = 9;
    public static final int D3DMULTISAMPLE_10_SAMPLES = 10;
    public static final int D3DMULTISAMPLE_11_SAMPLES = 11;
    public static final int D3DMULTISAMPLE_12_SAMPLES = 12;
    public static final int D3DMULTISAMPLE_13_SAMPLES = 13;
    public static final int D3DMULTISAMPLE_14_SAMPLES = 14;
    public static final int D3DMULTISAMPLE_15_SAMPLES = 15;
    public static final int D3DMULTISAMPLE_16_SAMPLES = 16;

    // Presentation intervals
    public static final int D3DPRESENT_INTERVAL_DEFAULT = 0x0;
    public static final int D3DPRESENT_INTERVAL_ONE = 0x1;
    public static final int D3DPRESENT_INTERVAL_TWO = 0x2;
    public static final int D3DPRESENT_INTERVAL_THREE = 0x4;
    public static final int D3DPRESENT_INTERVAL_FOUR = 0x8;
    public static final int D3DPRESENT_INTERVAL_IMMEDIATE = 0x80000000;

    // Swap effects
    public static final int D3DSWAPEFFECT_DISCARD = 1;
    public static final int D3DSWAPEFFECT_FLIP = 2;
    public static final int D3DSWAPEFFECT_COPY = 3;

    // Present flags
    public static final int D3DPRESENTFLAG_LOCKABLE_BACKBUFFER = 0x1;
    public static final int D3DPRESENTFLAG_DISCARD_DEPTHSTENCIL = 0x2;
    public static final int D3DPRESENTFLAG_DEVICECLIP = 0x4;
    public static final int D3DPRESENTFLAG_VIDEO = 0x10;

    // State block types
    public static final int D3DSBT_ALL = 1;
    public static final int D3DSBT_PIXELSTATE = 2;
    public static final int D3DSBT_VERTEXSTATE = 3;

    // Query types
    public static final int D3DQUERYTYPE_VCACHE = 4;
    public static final int D3DQUERYTYPE_RESOURCEMANAGER = 5;
    public static final int D3DQUERYTYPE_VERTEXSTATS = 6;
    public static final int D3DQUERYTYPE_EVENT = 8;
    public static final int D3DQUERYTYPE_OCCLUSION = 9;
    public static final int D3DQUERYTYPE_TIMESTAMP = 10;
    public static final int D3DQUERYTYPE_TIMESTAMPDISJOINT = 11;
    public static final int D3DQUERYTYPE_TIMESTAMPFREQ = 12;
    public static final int D3DQUERYTYPE_PIPELINETIMINGS = 13;
    public static final int D3DQUERYTYPE_INTERFACETIMINGS = 14;
    public static final int D3DQUERYTYPE_VERTEXTIMINGS = 15;
    public static final int D3DQUERYTYPE_PIXELTIMINGS = 16;
    public static final int D3DQUERYTYPE_BANDWIDTHTIMINGS = 17;
    public static final int D3DQUERYTYPE_CACHEUTILIZATION = 18;

    // Query flags
    public static final int D3DISSUE_BEGIN = 0x2;
    public static final int D3DISSUE_END = 0x1;
    public static final int D3DGETDATA_FLUSH = 0x1;

    // Bits of Caps.caps2
    public static final int D3DCAPS2_FULLSCREENGAMMA = 0x20000;
    public static final int D3DCAPS2_CANCALIBRATEGAMMA = 0x100000;
    public static final int D3DCAPS2_CANMANAGERESOURCE = 0x10000000;
    public static final int D3DCAPS2_DYNAMICTEXTURES = 0x20000000;
    public static final int D3DCAPS2_CANAUTOGENMIPMAP = 0x40000000;
    public static final int D3DCAPS2_CANSHARERESOURCE = 0x80000000;

    // Bits of Caps.caps3
    public static final int D3DCAPS3_ALPHA_FULLSCREEN_FLIP_OR_DISCARD = 0x20;
    public static final int D3DCAPS3_LINEAR_TO_SRGB_PRESENTATION = 0x80;
    public static final int D3DCAPS3_COPY_TO_VIDMEM = 0x100;
    public static final int D3DCAPS3_COPY_TO_SYSTEMMEM = 0x200;

    // Bits of Caps.devCaps
    public static final int D3DDEVCAPS_EXECUTESYSTEMMEMORY = 0x10;
    public static final int D3DDEVCAPS_EXECUTEVIDEOMEMORY = 0x20;
    public static final int D3DDEVCAPS_TLVERTEXSYSTEMMEMORY = 0x40;
    public static final int D3DDEVCAPS_TLVERTEXVIDEOMEMORY = 0x80;
    public static final int D3DDEVCAPS_TEXTURESYSTEMMEMORY = 0x100;
    public static final int D3DDEVCAPS_TEXTUREVIDEOMEMORY = 0x200;
    public static final int D3DDEVCAPS_DRAWPRIMTLVERTEX = 0x400;
    public static final int D3DDEVCAPS_CANRENDERAFTERFLIP = 0x800;
    public static final int D3DDEVCAPS_TEXTURENONLOCALVIDMEM = 0x1000;
    public static final int D3DDEVCAPS_DRAWPRIMITIVES2 = 0x2000;
    public static final int D3DDEVCAPS_SEPARATETEXTUREMEMORIES = 0x4000;
    public static final int D3DDEVCAPS_DRAWPRIMITIVES2EX = 0x8000;
    public static final int D3DDEVCAPS_HWTRANSFORMANDLIGHT = 0x10000;
    public static final int D3DDEVCAPS_CANBLTSYSTONONLOCAL = 0x20000;
    public static final int D3DDEVCAPS_HWRASTERIZATION = 0x80000;
    public static final int D3DDEVCAPS_PUREDEVICE = 0x100000;
    public static final int D3DDEVCAPS_QUINTICRTPATCHES = 0x200000;
    public static final int D3DDEVCAPS_RTPATCHES = 0x400000;
    public static final int D3DDEVCAPS_RTPATCHHANDLEZERO = 0x800000;
    public static final int D3DDEVCAPS_NPATCHES = 0x1000000;

    // Bits of Caps.devCaps2
    public static final int D3DDEVCAPS2_STREAMOFFSET = 0x1;
    public static final int D3DDEVCAPS2_DMAPNPATCH = 0x2;
    public static final int D3DDEVCAPS2_ADAPTIVETESSRTPATCH = 0x4;
    public static final int D3DDEVCAPS2_ADAPTIVETESSNPATCH = 0x8;
    public static final int D3DDEVCAPS2_CAN_STRETCHRECT_FROM_TEXTURES = 0x10;
    public static final int D3DDEVCAPS2_PRESAMPLEDDMAPNPATCH = 0x20;
    public static final int D3DDEVCAPS2_VERTEXELEMENTSCANSHARESTREAMOFFSET = 0x40;

    // Bits of Caps.primitiveMiscCaps
    public static final int D3DPMISCCAPS_MASKZ = 0x2;
    public static final int D3DPMISCCAPS_CULLNONE = 0x10;
    public static final int D3DPMISCCAPS_CULLCW = 0x20;
    public static final int D3DPMISCCAPS_CULLCCW = 0x40;
    public static final int D3DPMISCCAPS_COLORWRITEENABLE = 0x80;
    public static final int D3DPMISCCAPS_CLIPPLANESCALEDPOINTS = 0x100;
    public static final int D3DPMISCCAPS_CLIPTLVERTS = 0x200;
    public static final int D3DPMISCCAPS_TSSARGTEMP = 0x400;
    public static final int D3DPMISCCAPS_BLENDOP = 0x800;
    public static final int D3DPMISCCAPS_NULLREFERENCE = 0x1000;
    public static final int D3DPMISCCAPS_INDEPENDENTWRITEMASKS = 0x4000;
    public static final int D3DPMISCCAPS_PERSTAGECONSTANT = 0x8000;
    public static final int D3DPMISCCAPS_FOGANDSPECULARALPHA = 0x10000;
    public static final int D3DPMISCCAPS_SEPARATEALPHABLEND = 0x20000;
    public static final int D3DPMISCCAPS_MRTINDEPENDENTBITDEPTHS = 0x40000;
    public static final int D3DPMISCCAPS_MRTPOSTPIXELSHADERBLENDING = 0x80000;
    public static final int D3DPMISCCAPS_FOGVERTEXCLAMPED = 0x100000;
    public static final int D3DPMISCCAPS_POSTBLENDSRGBCONVERT = 0x200000;

    // Bits of Caps.rasterCaps
    public static final int D3DPRASTERCAPS_DITHER = 0x1;
    public static final int D3DPRASTERCAPS_ZTEST = 0x10;
    public static final int D3DPRASTERCAPS_FOGVERTEX = 0x80;
    public static final int D3DPRASTERCAPS_FOGTABLE = 0x100;
    public static final int D3DPRASTERCAPS_MIPMAPLODBIAS = 0x2000;
    public static final int D3DPRASTERCAPS_ZBUFFERLESSHSR = 0x8000;
    public static final int D3DPRASTERCAPS_FOGRANGE = 0x10000;
    public static final int D3DPRASTERCAPS_ANISOTROPY = 0x20000;
    public static final int D3DPRASTERCAPS_WBUFFER = 0x40000;
    public static final int D3DPRASTERCAPS_WFOG = 0x100000;
    public static final int D3DPRASTERCAPS_ZFOG = 0x200000;
    public static final int D3DPRASTERCAPS_COLORPERSPECTIVE = 0x400000;
    public static final int D3DPRASTERCAPS_SCISSORTEST = 0x1000000;
    public static final int D3DPRASTERCAPS_SLOPESCALEDEPTHBIAS = 0x2000000;
    public static final int D3DPRASTERCAPS_DEPTHBIAS = 0x4000000;
    public static final int D3DPRASTERCAPS_MULTISAMPLE_TOGGLE = 0x8000000;

    // Bits of Caps.zCmpCaps and alphaCmpCaps
    public static final int D3DPCMPCAPS_NEVER = 0x1;
    public static final int D3DPCMPCAPS_LESS = 0x2;
    public static final int D3DPCMPCAPS_EQUAL = 0x4;
    public static final int D3DPCMPCAPS_LESSEQUAL = 0x8;
    public static final int D3DPCMPCAPS_GREATER = 0x10;
    public static final int D3DPCMPCAPS_NOTEQUAL = 0x20;
    public static final int D3DPCMPCAPS_GREATEREQUAL = 0x40;
    public static final int D3DPCMPCAPS_ALWAYS = 0x80;

    // Bits of Caps.srcBlendCaps and destBlendCaps
    public static final int D3DPBLENDCAPS_ZERO = 0x1;
    public static final int D3DPBLENDCAPS_ONE = 0x2;
    public static final int D3DPBLENDCAPS_SRCCOLOR = 0x4;
    public static final int D3DPBLENDCAPS_INVSRCCOLOR = 0x8;
    public static final int D3DPBLENDCAPS_SRCALPHA = 0x10;
    public static final int D3DPBLENDCAPS_INVSRCALPHA = 0x20;
    public static final int D3DPBLENDCAPS_DESTALPHA = 0x40;
    public static final int D3DPBLENDCAPS_INVDESTALPHA = 0x80;
    public static final int D3DPBLENDCAPS_DESTCOLOR = 0x100;
    public static final int D3DPBLENDCAPS_INVDESTCOLOR = 0x200;
    public static final int D3DPBLENDCAPS_SRCALPHASAT = 0x400;
    public static final int D3DPBLENDCAPS_BOTHSRCALPHA = 0x800;
    public static final int D3DPBLENDCAPS_BOTHINVSRCALPHA = 0x1000;
    public static final int D3DPBLENDCAPS_BLENDFACTOR = 0x2000;
    public static final int D3DPBLENDCAPS_SRCCOLOR2 = 0x4000;
    public static final int D3DPBLENDCAPS_INVSRCCOLOR2 = 0x8000;

    // Bits of Caps.shadeCaps
    public static final int D3DPSHADECAPS_COLORGOURAUDRGB = 0x8;
    public static final int D3DPSHADECAPS_SPECULARGOURAUDRGB = 0x200;
    public static final int D3DPSHADECAPS_ALPHAGOURAUDBLEND = 0x4000;
    public static final int D3DPSHADECAPS_FOGGOURAUD = 0x80000;

    // Bits of Caps.textureCaps
    public static final int D3DPTEXTURECAPS_PERSPECTIVE = 0x1;
    public static final int D3DPTEXTURECAPS_POW2 = 0x2;
    public static final int D3DPTEXTURECAPS_ALPHA = 0x4;
    public static final int D3DPTEXTURECAPS_SQUAREONLY = 0x20;
    public static final int D3DPTEXTURECAPS_TEXREPEATNOTSCALEDBYSIZE = 0x40;
    public static final int D3DPTEXTURECAPS_ALPHAPALETTE = 0x80;
    public static final int D3DPTEXTURECAPS_NONPOW2CONDITIONAL = 0x100;
    public static final int D3DPTEXTURECAPS_PROJECTED = 0x400;
    public static final int D3DPTEXTURECAPS_CUBEMAP = 0x800;
    public static final int D3DPTEXTURECAPS_VOLUMEMAP = 0x2000;
    public static final int D3DPTEXTURECAPS_MIPMAP = 0x4000;
    public static final int D3DPTEXTURECAPS_MIPVOLUMEMAP = 0x8000;
    public static final int D3DPTEXTURECAPS_MIPCUBEMAP = 0x10000;
    public static final int D3DPTEXTURECAPS_CUBEMAP_POW2 = 0x20000;
    public static final int D3DPTEXTURECAPS_VOLUMEMAP_POW2 = 0x40000;
    public static final int D3DPTEXTURECAPS_NOPROJECTEDBUMPENV = 0x200000;

    // Bits of the filter caps
    public static final int D3DPTFILTERCAPS_MINFPOINT = 0x100;
    public static final int D3DPTFILTERCAPS_MINFLINEAR = 0x200;
    public static final int D3DPTFILTERCAPS_MINFANISOTROPIC = 0x400;
    public static final int D3DPTFILTERCAPS_MINFPYRAMIDALQUAD = 0x800;
    public static final int D3DPTFILTERCAPS_MINFGAUSSIANQUAD = 0x1000;
    public static final int D3DPTFILTERCAPS_MIPFPOINT = 0x10000;
    public static final int D3DPTFILTERCAPS_MIPFLINEAR = 0x20000;
    public static final int D3DPTFILTERCAPS_CONVOLUTIONMONO = 0x40000;
    public static final int D3DPTFILTERCAPS_MAGFPOINT = 0x1000000;
    public static final int D3DPTFILTERCAPS_MAGFLINEAR = 0x2000000;
    public static final int D3DPTFILTERCAPS_MAGFANISOTROPIC = 0x4000000;
    public static final int D3DPTFILTERCAPS_MAGFPYRAMIDALQUAD = 0x8000000;
    public static final int D3DPTFILTERCAPS_MAGFGAUSSIANQUAD = 0x10000000;

    // Bits of the address caps
    public static final int D3DPTADDRESSCAPS_WRAP = 0x1;
    public static final int D3DPTADDRESSCAPS_MIRROR = 0x2;
    public static final int D3DPTADDRESSCAPS_CLAMP = 0x4;
    public static final int D3DPTADDRESSCAPS_BORDER = 0x8;
    public static final int D3DPTADDRESSCAPS_INDEPENDENTUV = 0x10;
    public static final int D3DPTADDRESSCAPS_MIRRORONCE = 0x20;

    // Bits of Caps.lineCaps
    public static final int D3DLINECAPS_TEXTURE = 0x1;
    public static final int D3DLINECAPS_ZTEST = 0x2;
    public static final int D3DLINECAPS_BLEND = 0x4;
    public static final int D3DLINECAPS_ALPHACMP = 0x8;
    public static final int D3DLINECAPS_FOG = 0x10;
    public static final int D3DLINECAPS_ANTIALIAS = 0x20;

    // Bits of Caps.stencilCaps
    public static final int D3DSTENCILCAPS_KEEP = 0x1;
    public static final int D3DSTENCILCAPS_ZERO = 0x2;
    public static final int D3DSTENCILCAPS_REPLACE = 0x4;
    public static final int D3DSTENCILCAPS_INCRSAT = 0x8;
    public static final int D3DSTENCILCAPS_DECRSAT = 0x10;
    public static final int D3DSTENCILCAPS_INVERT = 0x20;
    public static final int D3DSTENCILCAPS_INCR = 0x40;
    public static final int D3DSTENCILCAPS_DECR = 0x80;
    public static final int D3DSTENCILCAPS_TWOSIDED = 0x100;

    // Bits of Caps.fvfCaps
    public static final int D3DFVFCAPS_TEXCOORDCOUNTMASK = 0xFFFF;
    public static final int D3DFVFCAPS_DONOTSTRIPELEMENTS = 0x80000;
    public static final int D3DFVFCAPS_PSIZE = 0x100000;

    // Bits of Caps.textureOpCaps
    public static final int D3DTEXOPCAPS_DISABLE = 0x1;
    public static final int D3DTEXOPCAPS_SELECTARG1 = 0x2;
    public static final int D3DTEXOPCAPS_SELECTARG2 = 0x4;
    public static final int D3DTEXOPCAPS_MODULATE = 0x8;
    public static final int D3DTEXOPCAPS_MODULATE2X = 0x10;
    public static final int D3DTEXOPCAPS_MODULATE4X = 0x20;
    public static final int D3DTEXOPCAPS_ADD = 0x40;
    public static final int D3DTEXOPCAPS_ADDSIGNED = 0x80;
    public static final int D3DTEXOPCAPS_ADDSIGNED2X = 0x100;
    public static final int D3DTEXOPCAPS_SUBTRACT = 0x200;
    public static final int D3DTEXOPCAPS_ADDSMOOTH = 0x400;
    public static final int D3DTEXOPCAPS_BLENDDIFFUSEALPHA = 0x800;
    public static final int D3DTEXOPCAPS_BLENDTEXTUREALPHA = 0x1000;
    public static final int D3DTEXOPCAPS_BLENDFACTORALPHA = 0x2000;
    public static final int D3DTEXOPCAPS_BLENDTEXTUREALPHAPM = 0x4000;
    public static final int D3DTEXOPCAPS_BLENDCURRENTALPHA = 0x8000;
    public static final int D3DTEXOPCAPS_PREMODULATE = 0x10000;
    public static final int D3DTEXOPCAPS_MODULATEALPHA_ADDCOLOR = 0x20000;
    public static final int D3DTEXOPCAPS_MODULATECOLOR_ADDALPHA = 0x40000;
    public static final int D3DTEXOPCAPS_MODULATEINVALPHA_ADDCOLOR = 0x80000;
    public static final int D3DTEXOPCAPS_MODULATEINVCOLOR_ADDALPHA = 0x100000;
    public static final int D3DTEXOPCAPS_BUMPENVMAP = 0x200000;
    public static final int D3DTEXOPCAPS_BUMPENVMAPLUMINANCE = 0x400000;
    public static final int D3DTEXOPCAPS_DOTPRODUCT3 = 0x800000;
    public static final int D3DTEXOPCAPS_MULTIPLYADD = 0x1000000;
    public static final int D3DTEXOPCAPS_LERP = 0x2000000;

    // Bits of Caps.vertexProcessingCaps
    public static final int D3DVTXPCAPS_TEXGEN = 0x1;
    public static final int D3DVTXPCAPS_MATERIALSOURCE7 = 0x2;
    public static final int D3DVTXPCAPS_DIRECTIONALLIGHTS = 0x8;
    public static final int D3DVTXPCAPS_POSITIONALLIGHTS = 0x10;
    public static final int D3DVTXPCAPS_LOCALVIEWER = 0x20;
    public static final int D3DVTXPCAPS_TWEENING = 0x40;
    public static final int D3DVTXPCAPS_TEXGEN_SPHEREMAP = 0x100;
    public static final int D3DVTXPCAPS_NO_TEXGEN_NONLOCALVIEWER = 0x200;

    // Bits of Caps.declTypes
    public static final int D3DDTCAPS_UBYTE4 = 0x1;
    public static final int D3DDTCAPS_UBYTE4N = 0x2;
    public static final int D3DDTCAPS_SHORT2N = 0x4;
    public static final int D3DDTCAPS_SHORT4N = 0x8;
    public static final int D3DDTCAPS_USHORT2N = 0x10;
    public static final int D3DDTCAPS_USHORT4N = 0x20;
    public static final int D3DDTCAPS_UDEC3 = 0x40;
    public static final int D3DDTCAPS_DEC3N = 0x80;
    public static final int D3DDTCAPS_FLOAT16_2 = 0x100;
    public static final int D3DDTCAPS_FLOAT16_4 = 0x200;

    // Bits of Caps.vs20Caps and ps20Caps
    public static final int D3DVS20CAPS_PREDICATION = 0x1;
    public static final int D3DPS20CAPS_ARBITRARYSWIZZLE = 0x1;
    public static final int D3DPS20CAPS_GRADIENTINSTRUCTIONS = 0x2;
    public static final int D3DPS20CAPS_PREDICATION = 0x4;
    public static final int D3DPS20CAPS_NODEPENDENTREADLIMIT = 0x8;
    public static final int D3DPS20CAPS_NOTEXINSTRUCTIONLIMIT = 0x10;

    private D3D9() {}

    /** Returns the transform state of world matrix {@code index}, 0 to 255. */
    public static int D3DTS_WORLDMATRIX(int index) {
        return D3DTS_WORLD + index;
    }

    /** Returns the FVF bits that give texture coordinate set {@code index} one float. */
    public static int D3DFVF_TEXCOORDSIZE1(int index) {
        return D3DFVF_TEXTUREFORMAT1 << (index * 2 + 16);
    }

    /** Returns the FVF bits that give texture coordinate set {@code index} two floats. */
    public static int D3DFVF_TEXCOORDSIZE2(int index) {
        return D3DFVF_TEXTUREFORMAT2 << (index * 2 + 16);
    }

    /** Returns the FVF bits that give texture coordinate set {@code index} three floats. */
    public static int D3DFVF_TEXCOORDSIZE3(int index) {
        return D3DFVF_TEXTUREFORMAT3 << (index * 2 + 16);
    }

    /** Returns the FVF bits that give texture coordinate set {@code index} four floats. */
    public static int D3DFVF_TEXCOORDSIZE4(int index) {
        return D3DFVF_TEXTUREFORMAT4 << (index * 2 + 16);
    }

    /** Packs channels of 0 to 255 into a colour. */
    public static int D3DCOLOR_ARGB(int a, int r, int g, int b) {
        return (a & 0xFF) << 24 | (r & 0xFF) << 16 | (g & 0xFF) << 8 | (b & 0xFF);
    }

    /** Packs channels of 0 to 255 into a colour. */
    public static int D3DCOLOR_RGBA(int r, int g, int b, int a) {
        return D3DCOLOR_ARGB(a, r, g, b);
    }

    /** Packs channels of 0 to 255 into an opaque colour. */
    public static int D3DCOLOR_XRGB(int r, int g, int b) {
        return D3DCOLOR_ARGB(0xFF, r, g, b);
    }

    /** Packs channels of 0 to 1 into a colour, truncating as the C macro does. */
    public static int D3DCOLOR_COLORVALUE(float r, float g, float b, float a) {
        return D3DCOLOR_ARGB((int) (a * 255), (int) (r * 255), (int) (g * 255), (int) (b * 255));
    }

    /** Returns the format code of four characters, such as {@code MAKEFOURCC('I', 'N', 'T', 'Z')}. */
    public static int MAKEFOURCC(char a, char b, char c, char d) {
        return D3DCOLOR_ARGB(d, c, b, a);
    }

    /** Returns a vertex shader version as {@link Caps#vertexShaderVersion} gives it. */
    public static int D3DVS_VERSION(int major, int minor) {
        return 0xFFFE0000 | major << 8 | minor;
    }

    /** Returns a pixel shader version as {@link Caps#pixelShaderVersion} gives it. */
    public static int D3DPS_VERSION(int major, int minor) {
        return 0xFFFF0000 | major << 8 | minor;
    }
}
