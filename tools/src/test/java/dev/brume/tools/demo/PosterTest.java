package dev.brume.tools.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.Pixels;
import dev.brume.Rect;
import dev.brume.tools.Main;
import dev.brume.tools.demo.Weather.Formula;
import dev.brume.tools.demo.Weather.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PosterTest {
    @TempDir
    Path folder;

    @Test
    void everyPanelOfTheDemosPictureVisiblyDiffersFromEveryOther() throws IOException {
        Path file = folder.resolve("fog.png");
        assertEquals(0, Main.commandLine().execute("demo", "--output", file.toString()));
        Pixels poster = Pixels.readPng(file);

        Map<String, Pixels> panels = new HashMap<>();
        for (Source source : List.of(Source.VERTEX, Source.RANGE, Source.TABLE_W, Source.TABLE_Z)) {
            for (Formula formula : Formula.values()) {
                Pixels panel = crop(poster, Poster.panel(source, formula));
                String name = source + " " + formula;
                panels.forEach((otherName, other) -> assertTrue(
                        panel.countDifferences(other, 8) > panel.width() * panel.height() / 10,
                        name + " looks like " + otherName));
                panels.put(name, panel);
            }
        }
    }

    @Test
    void eachSourceIsTheOneThatItsLabelNamesAndBothMistsAgree() {
        Map<Source, Pixels> views = new EnumMap<>(Source.class);
        try (Device device = Brume.headless(160, 60)
                .pipelineMode(PipelineMode.DETERMINISTIC)
                .noPipelineCache()
                .create()) {
            Scene scene = new Scene(device);
            for (Source source : Source.values()) {
                scene.draw(new Camera(), Weather.FIRST.with(source));
                assertEquals(
                        source.suppliesFactor() ? "SUPPLIED" : source.name(),
                        device.explain().source().name());
                views.put(source, device.readPixels());
            }
        }
        assertTrue(views.get(Source.SHADER).countDifferences(views.get(Source.SPECULAR_ALPHA), 2) < 20);
    }

    private static Pixels crop(Pixels picture, Rect area) {
        int width = area.right() - area.left();
        int height = area.bottom() - area.top();
        return Pixels.of(
                width, height, picture.toImage().getRGB(area.left(), area.top(), width, height, null, 0, width));
    }
}
