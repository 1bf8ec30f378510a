package dev.brume.tools.replay;

import dev.brume.VolumeTexture;

/** An {@code IDirect3DVolume9}, which Brume knows only as a level of its texture. */
record Volume(VolumeTexture texture, int level) {}
