package dev.brume.tools.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.PipelineMode;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ReportTest {
    /** Returns a run whose frame 0 is a device's first, and in which each frame has two hits and a miss. */
    private static Run run(Start start, int frames, IntToDoubleFunction millis) {
        return new Run(
                PipelineMode.BACKGROUND,
                start,
                "A GPU",
                0,
                IntStream.range(0, frames)
                        .mapToObj(i -> new Frame(i, millis.applyAsDouble(i), i == 0 ? 700 : 0, 2, 1, 1, 3))
                        .toList());
    }

    private static String find(Report report, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new StringReader(report.chart())));
    }

    private static String cells(Run run) {
        return Report.row(run).replaceAll(" +", " ");
    }

    @Test
    void percentilesLeaveOutTheFirstFrameAndTotalsDoNot() {
        Run run = run(Start.COLD, 201, i -> i == 0 ? 900 : 201 - i);

        assertEquals("background cold 100.0 198.0 200.0 402 201 603 700 900", cells(run));
    }

    @Test
    void anOnlyFrameIsItsOwnMedian() {
        assertEquals("background warm 5.0 5.0 5.0 2 1 3 700 5", cells(run(Start.WARM, 1, i -> 5)));
    }

    @Test
    void csvHasALineForEachFrame() {
        assertEquals("""
                mode,start,frame,ms,load_ms,hits,misses,pipelines,compile_ms
                background,cold,0,0.500,700.000,2,1,1,3.000
                background,cold,1,1.500,0.000,2,1,1,3.000
                """, new Report("a", List.of(run(Start.COLD, 2, i -> i + .5))).csv());
    }

    @Test
    void jsonHasTheFiguresAndFramesAndEscapesNames() {
        String json = new Report("a\"b", List.of(run(Start.COLD, 1, i -> 5))).json();

        assertEquals("""
                {"scene":"a\\u0022b","gpu":"AGPU","runs":[{"mode":"background","start":"cold",\
                "median_ms":5.0,"p99_ms":5.0,"worst_ms":5.0,"hits":2,"misses":1,"compile_ms":3,"load_ms":700,"first_ms":5,\
                "frames":[{"frame":0,"ms":5.000,"load_ms":700.000,"hits":2,"misses":1,"pipelines":1,"compile_ms":3.000}]}]}\
                """, json.replaceAll("\\s", ""));
    }

    @Test
    void oneStutterAmongManyFramesFillsItsPanel() throws XPathExpressionException {
        Report report = new Report(
                "<a> & b",
                List.of(
                        run(Start.COLD, 20_000, i -> i == 12_345 ? 200 : 4),
                        run(Start.WARM, 20_000, i -> i == 12_345 ? 16 : 4),
                        run(Start.SHIPPED, 20_000, i -> i == 12_345 ? 100 : 4)));
        double panel = Double.parseDouble(find(report, "//*[@class='panel']/@height"));

        assertEquals("1", find(report, "count(//*[@id='background-cold']/*[@class='stutter'])"));
        assertEquals("0", find(report, "count(//*[@id='background-warm']/*[@class='stutter'])"));
        assertEquals(panel, Double.parseDouble(find(report, "//*[@id='background-cold']/*[@class='stutter']/@height")));
        assertEquals(
                panel / 2,
                Double.parseDouble(find(report, "//*[@id='background-shipped']/*[@class='stutter']/@height")));
        assertEquals("Frame times of <a> & b", find(report, "//*[@class='title']"));
    }

    @Test
    void aRunWithoutTheWantedFramesIsRefused() {
        RunLog log = new RunLog();
        assertTrue(refusal(log, 0).contains("presents no frame"));

        log.read(RunLog.FRAME + "0,1,1,0,0,0,0");
        assertTrue(refusal(log, 1).contains("frame 1 was not reached"));
    }

    private static String refusal(RunLog log, long firstFrame) {
        return String.valueOf(
                assertThrows(IOException.class, () -> log.toRun(PipelineMode.GENERIC, Start.COLD, firstFrame))
                        .getMessage());
    }
}
