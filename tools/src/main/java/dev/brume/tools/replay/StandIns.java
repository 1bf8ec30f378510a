package dev.brume.tools.replay;

import static dev.brume.D3D9.*;

import java.util.List;
import java.util.function.Consumer;

/**
 * Formats that Windows drivers have and Brume lacks, each with one that serves as well. A program would ask first and take
 * another way, but a recording has had its answer.
 */
final class StandIns {
    private static final int INTZ = MAKEFOURCC('I', 'N', 'T', 'Z');

    /** Replaces {@code recorded} in a resource that has all the bits of {@code usage}. */
    private record StandIn(int recorded, int usage, int format, String note) {}

    private static final List<StandIn> ALL = List.of(
            new StandIn(
                    MAKEFOURCC('N', 'U', 'L', 'L'),
                    0,
                    D3DFMT_A8R8G8B8,
                    "A8R8G8B8 stands in for the format NULL, so draws end at this target's edge"),
            new StandIn(MAKEFOURCC('D', 'F', '1', '6'), 0, INTZ, "INTZ stands in for the format DF16"),
            new StandIn(MAKEFOURCC('D', 'F', '2', '4'), 0, INTZ, "INTZ stands in for the format DF24"),
            new StandIn(
                    D3DFMT_A8,
                    D3DUSAGE_RENDERTARGET,
                    D3DFMT_A8R8G8B8,
                    "A8R8G8B8 stands in for a render target of A8, and keeps its colour too"),
            new StandIn(
                    D3DFMT_L8,
                    D3DUSAGE_RENDERTARGET,
                    D3DFMT_X8R8G8B8,
                    "X8R8G8B8 stands in for a render target of L8, and keeps green and blue apart from red"));

    private StandIns() {}

    /** Returns the format to create a resource with, and tells {@code note} if it is not the recorded one. */
    static int format(int recorded, int usage, Consumer<String> note) {
        for (StandIn standIn : ALL) {
            if (standIn.recorded() == recorded && (usage & standIn.usage()) == standIn.usage()) {
                note.accept(standIn.note());
                return standIn.format();
            }
        }
        return recorded;
    }
}
