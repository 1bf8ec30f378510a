package dev.brume.textures;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A texture on its way from a file to a device. It belongs to one call of the loader.
 *
 * @param type a {@code D3DRTYPE}
 * @param faces the levels of each of one or six faces, all of one format
 */
record TextureData(int type, List<List<Level>> faces) {
    static final int CUBE_FACES = 6;

    TexelFormat format() {
        return faces.get(0).get(0).format();
    }

    Extent size() {
        return faces.get(0).get(0).size();
    }

    int levels() {
        return faces.get(0).size();
    }

    TextureData mapFaces(UnaryOperator<List<Level>> change) {
        return new TextureData(type, faces.stream().map(change).toList());
    }

    TextureData mapLevels(UnaryOperator<Level> change) {
        return mapFaces(levels -> levels.stream().map(change).toList());
    }
}
