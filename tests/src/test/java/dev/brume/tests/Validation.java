package dev.brume.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Brume;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineMode;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Turns on the Khronos validation layer, with synchronisation checks, and fails a test on any message from it. */
public final class Validation implements AfterEachCallback {
    private static final Logger LOGGER = Logger.getLogger("dev.brume.vulkan.validation");
    private static final List<String> MESSAGES = new CopyOnWriteArrayList<>();

    static {
        System.setProperty("brume.vulkan.validate", "true");
        LOGGER.addHandler(new Handler() {
            @Override
            public void publish(LogRecord message) {
                MESSAGES.add(message.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    /**
     * Begins a validated device without a cache. It is deterministic, unless the system property
     * {@code brume.tests.pipelines} names another {@link PipelineMode}.
     */
    public static DeviceBuilder headless(int width, int height) {
        PipelineMode mode = PipelineMode.valueOf(System.getProperty("brume.tests.pipelines", "DETERMINISTIC"));
        return Brume.headless(width, height).noPipelineCache().pipelineMode(mode);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        assertSilent("");
    }

    /** Fails if there were messages since the last check, saying {@code where} they came from. */
    public static void assertSilent(String where) {
        List<String> messages = List.copyOf(MESSAGES);
        MESSAGES.clear();
        assertEquals(List.of(), messages, "validation messages " + where);
    }
}
