package dev.brume.tools;

import static dev.brume.D3D9.*;
import static dev.brume.tools.Recording.DEVICE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.tools.trace.TraceWriter.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayCommandTest extends ReplayFixture {
    @Test
    void snapshotsAreOpaqueUnlessAlphaIsAskedFor() throws IOException {
        program.frame(0x40102030);

        replayWithoutComplaint();
        assertFrames(0xFF102030);
        replayWithoutComplaint("--alpha");
        assertFrames(0x40102030);
    }

    @Test
    void aRangeKeepsTheFramesNumbersAndPlaysNothingAfterIt() throws IOException {
        IntStream.of(RED, GREEN, BLUE).forEach(program::frame);
        program.device("DrawRectPatch", 0, null, null);
        program.frame(WHITE);

        replayWithoutComplaint("--frames", "1-2");

        assertEquals(List.of("frame-00001.png", "frame-00002.png"), snapshotNames());
        assertFrames(GREEN, BLUE);
    }

    @Test
    void aRangePastTheEndFails() throws IOException {
        program.frame(RED);

        Outcome outcome = replay("--frames", "1-");

        assertEquals(1, outcome.exit());
        assertContains("frame 1 was not reached", outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"5-2", "a-b", "1-2-3", "99999999999999999999"})
    void aMalformedRangeIsAWrongCommandLine(String range) throws IOException {
        Outcome outcome = replay("--frames", range);

        assertEquals(2, outcome.exit());
        assertContains("'" + range + "'", outcome.err());
    }

    @Test
    void aCallThatCannotBePlayedIsReportedByNameAndNumberAndTheRestIsPlayed() throws IOException {
        int patch = program.device("DrawTriPatch", 0, null, null);
        int stranger = program.call("glClear", null, 0x4000);
        int unknown = program.device("SetTexture", 0, new Pointer(0xBAD));
        int malformed = program.device("SetViewport", "wide");
        int refused = program.device("SetStreamSourceFreq", 99, 1);
        program.frame(GREEN);

        Outcome outcome = replay();

        assertEquals(1, outcome.exit());
        assertContains("call " + patch + " IDirect3DDevice9::DrawTriPatch", outcome.err());
        assertContains("call " + stranger + " glClear: it is not a call of Direct3D 9", outcome.err());
        assertContains("call " + unknown + " IDirect3DDevice9::SetTexture: there is no object at 0xbad", outcome.err());
        assertContains(
                "call " + malformed + " IDirect3DDevice9::SetViewport: the recording holds a string", outcome.err());
        assertContains("call " + refused + " IDirect3DDevice9::SetStreamSourceFreq", outcome.err());
        assertFrames(GREEN);
    }

    @Test
    void aRepeatedFailureIsCountedAndNotListed() throws IOException {
        IntStream.range(0, 100).forEach(i -> program.device("DrawRectPatch", i, null, null));

        Outcome outcome = replay();

        assertEquals(6, outcome.err().lines().count());
        assertContains("100 calls could not be played", outcome.err());
    }

    @Test
    void failedCallsQuestionsAndMarkersHaveNoEffect() throws IOException {
        program.clear(GREEN);
        program.call("IDirect3DDevice9::Clear", D3DERR_INVALIDCALL, DEVICE, 0, null, D3DCLEAR_TARGET, RED, 1f, 0);
        program.call("IDirect3DDevice9::Present", Integer.toUnsignedLong(D3DERR_DEVICELOST), DEVICE);
        program.call("D3DPERF_BeginEvent", 0, RED, "shadows");
        program.device("CreateQuery", D3DQUERYTYPE_VCACHE, null);
        program.device("TestCooperativeLevel");
        program.device("SetGammaRamp", 0, 0, null);
        program.present();

        replayWithoutComplaint();

        assertFrames(GREEN);
    }

    @Test
    void aRecordingThatWasCutOffPlaysUpToTheCutAndSaysSo() throws IOException {
        program.frame(RED);
        program.frame(GREEN);
        byte[] whole = program.file();
        Path cut = Files.write(folder.resolve("cut.trace"), Arrays.copyOf(whole, whole.length - 3));

        Outcome outcome = Outcome.of("replay", cut, "--snapshots", snapshots());

        assertEquals(0, outcome.exit());
        assertContains("cut off after 5 calls", outcome.err());
        assertFrames(RED);
    }

    @Test
    void aFileThatCannotBeUsedIsNamedInOneLine() throws IOException {
        Path missing = folder.resolve("missing.trace");
        Path text = Files.writeString(folder.resolve("notes.txt"), "some notes");

        assertOneLine(missing + ": no such file", Outcome.of("replay", missing));
        assertOneLine(text + ": not an apitrace recording", Outcome.of("replay", text));
        assertOneLine(folder + ": it is a folder", Outcome.of("replay", folder));
        assertOneLine(text + ": it exists, and is not a folder", Outcome.of("replay", file(), "--snapshots", text));
    }

    @Test
    void anUnknownGpuStopsTheReplayAtItsDevice() throws IOException {
        program.frame(RED);

        Outcome outcome = replay("--gpu", "no such card");

        assertEquals(1, outcome.exit());
        assertContains("no such card", outcome.err());
        assertContains("1 call could not be played", outcome.err());
    }

    @Test
    void tableFogUsesZWithoutAProjectionUnlessWIsForced() throws IOException {
        linearTableFog(1f, 2f);
        program.drawQuad(RED);
        program.present();

        replayWithoutComplaint();
        assertFrames(RED);
        replayWithoutComplaint("--force-w-fog", "--cache", folder.resolve("cache"));
        assertFrames(BLUE);
        assertTrue(Files.isDirectory(folder.resolve("cache")));
    }

    @Test
    void explainDescribesOneDrawOrSumsUpAll() throws IOException {
        program.drawQuad(RED);
        linearTableFog(0f, 1f);
        program.device("SetRenderState", D3DRS_RANGEFOGENABLE, 1);
        int first = program.drawQuad(RED);
        int second = program.drawQuad(RED);
        program.present();

        Outcome one = Outcome.of("replay", file(), "--explain", second);
        assertEquals(0, one.exit());
        assertContains("call " + second + " IDirect3DDevice9::DrawPrimitiveUP", one.out());
        assertContains("TABLE_Z", one.out());
        assertContains("RANGEFOGENABLE", one.out());

        Outcome all = Outcome.of("replay", "--explain", file());
        assertEquals(0, all.exit());
        assertContains("1 draw, first at call", all.out());
        assertContains("2 draws, first at call " + first, all.out());
        assertContains("RANGEFOGENABLE", all.out());

        Outcome none = Outcome.of("replay", file(), "--explain", second - 1);
        assertEquals(1, none.exit());
        assertContains("the last draw before it is call " + first, none.err());
    }

    private void linearTableFog(float start, float end) {
        program.device("SetRenderState", D3DRS_FOGENABLE, 1);
        program.device("SetRenderState", D3DRS_FOGCOLOR, BLUE);
        program.device("SetRenderState", D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
        // apitrace writes a float state as a float or as its bits, by its version.
        program.device("SetRenderState", D3DRS_FOGSTART, start);
        program.device("SetRenderState", D3DRS_FOGEND, Float.floatToIntBits(end));
    }

    private static void assertOneLine(String expected, Outcome outcome) {
        assertEquals(1, outcome.exit());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertContains(expected, outcome.err());
    }
}
