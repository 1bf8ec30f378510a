package dev.brume.junit;

import static dev.brume.junit.PictureAssertions.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureAssertionsTest {
    private static final int SIDE = 100;
    private static final int DARK = 0xFF202020;
    private static final int LIGHT = 0xFFC0C0C0;
    private static final Pixels STORED = halves(50);

    @TempDir
    Path folder;

    private static Pixels picture(IntBinaryOperator color) {
        int[] argb = new int[SIDE * SIDE];
        Arrays.setAll(argb, i -> color.applyAsInt(i % SIDE, i / SIDE));
        return Pixels.of(SIDE, SIDE, argb);
    }

    private static Pixels halves(int edge) {
        return picture((x, y) -> x < edge ? DARK : LIGHT);
    }

    private static String failure(String name, Pixels actual, Tolerance tolerance, String... phrases) {
        String message = assertThrows(AssertionError.class, () -> assertPicture(name, actual, tolerance))
                .getMessage();
        for (String phrase : phrases) {
            assertTrue(message.contains(phrase), message);
        }
        return message;
    }

    @BeforeEach
    void store() throws IOException {
        System.setProperty("brume.tests.pictures", folder.toString());
        System.setProperty("brume.tests.output", folder.resolve("out").toString());
        System.setProperty("brume.tests.record", "false");
        STORED.writePng(folder.resolve("a.png"));
    }

    @AfterEach
    void clearSettings() {
        Stream.of(Setting.PICTURES, Setting.OUTPUT, Setting.RECORD)
                .map(Setting::property)
                .forEach(System::clearProperty);
    }

    @Test
    void eachChannelMayBeOffByThreeAndNoMore() {
        for (int shift = 0; shift < 32; shift += 8) {
            int one = 1 << shift;
            assertPicture("a.png", picture((x, y) -> STORED.get(x, y) - 3 * one));
            failure("a.png", picture((x, y) -> STORED.get(x, y) - 4 * one), Tolerance.DEFAULT, "10000 of 10000");
        }
    }

    @Test
    void anEdgeMayMoveByOnePixelAndNoMore() {
        assertPicture("a.png", halves(51));
        failure("a.png", halves(52), Tolerance.DEFAULT, "200 specks");
        failure("a.png", halves(51), Tolerance.DEFAULT.withEdges(0.005), "100 on edges (50 allowed)");
        failure("a.png", halves(51), Tolerance.EXACT);
        assertPicture("a.png", halves(51), Tolerance.EXACT.withOutliers(0.01));
    }

    @Test
    void aFewSpecksPassButNotAMissingLineOrBlockOfThreeByThree() {
        assertPicture("a.png", picture((x, y) -> x == 7 && y % 10 == 0 ? LIGHT : STORED.get(x, y)));
        failure(
                "a.png",
                picture((x, y) -> x == 7 && y < 11 ? LIGHT : STORED.get(x, y)),
                Tolerance.DEFAULT,
                "11 specks");
        failure(
                "a.png",
                picture((x, y) -> x / 3 == 2 && y / 3 == 5 ? LIGHT : STORED.get(x, y)),
                Tolerance.DEFAULT,
                "9 outliers");
    }

    @Test
    void aMismatchWritesThreePicturesAndNamesThemWithTheCountAndTheWorstPixel() throws IOException {
        Pixels actual = picture((x, y) -> y > 2 || x > 7 ? STORED.get(x, y) : DARK + 10 + x * y);
        Path expected = folder.resolve("out/a.expected.png");
        Path found = folder.resolve("out/a.actual.png");
        Path difference = folder.resolve("out/a.difference.png");
        failure(
                "a.png",
                actual,
                Tolerance.DEFAULT,
                "24 of 10000",
                "(7, 2)",
                "expected FF202020 but was FF202038",
                expected.toString(),
                found.toString(),
                difference.toString());
        // A second failure of the same name leaves the first one's pictures alone.
        failure("a.png", halves(10), Tolerance.DEFAULT, "a.2.actual.png");
        assertArrayEquals(STORED.toArray(), Pixels.readPng(expected).toArray());
        assertArrayEquals(actual.toArray(), Pixels.readPng(found).toArray());
        assertEquals(
                24,
                Arrays.stream(Pixels.readPng(difference).toArray())
                        .filter(argb -> argb == 0xFFFF0000)
                        .count());
    }

    @Test
    void aMissingDamagedOrOtherSizedPictureFailsAndSaysHowToRecord() throws IOException {
        failure("none.png", STORED, Tolerance.DEFAULT, "is missing", "-Dbrume.tests.record=true");
        assertFalse(Files.exists(folder.resolve("none.png")));
        Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(folder.resolve("a.png")), 60));
        failure("cut.png", STORED, Tolerance.DEFAULT, "cannot be read");
        failure("a.png", Pixels.of(1, 2, new int[2]), Tolerance.DEFAULT, "100 x 100", "1 x 2");
    }

    @Test
    void recordingStoresWhatIsMissingOrWrongAndLeavesAMatchAlone() throws IOException {
        System.setProperty("brume.tests.record", "true");
        assertPicture("new/b.png", STORED);
        assertArrayEquals(
                STORED.toArray(), Pixels.readPng(folder.resolve("new/b.png")).toArray());
        assertPicture("a.png", halves(51));
        assertArrayEquals(
                STORED.toArray(), Pixels.readPng(folder.resolve("a.png")).toArray());
        assertPicture("a.png", halves(10));
        assertArrayEquals(
                halves(10).toArray(), Pixels.readPng(folder.resolve("a.png")).toArray());
    }

    @Test
    void anOutputFolderThatCannotBeMadeDoesNotHideTheMismatch() throws IOException {
        Files.createFile(folder.resolve("out"));
        failure("a.png", halves(10), Tolerance.DEFAULT, "does not match", "not written");
    }

    @Test
    void badArgumentsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> assertPicture("a.jpg", STORED));
        assertThrows(IllegalArgumentException.class, () -> Tolerance.DEFAULT.withOutliers(5));
        assertThrows(IllegalArgumentException.class, () -> Tolerance.DEFAULT.withEdges(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Tolerance.DEFAULT.withChannel(-1));
    }

    @Test
    void aColorMayBeOffByItsToleranceAndNoMore() {
        assertColor(DARK, DARK + 0x200, 2, "");
        assertThrows(AssertionError.class, () -> assertColor(DARK, DARK + 0x200, 1, ""));
    }
}
