package dev.brume.junit;

import java.util.Locale;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** A switch, read at each use from the system property {@code brume.tests.NAME}, or else {@code BRUME_TESTS_NAME}. */
enum Setting {
    RECORD,
    PICTURES,
    OUTPUT,
    SKIP,
    VALIDATE,
    PIPELINES;

    String property() {
        return "brume.tests." + name().toLowerCase(Locale.ROOT);
    }

    String variable() {
        return "BRUME_TESTS_" + name();
    }

    String or(String otherwise) {
        String value = System.getProperty(property(), System.getenv(variable()));
        return value == null || value.isBlank() ? otherwise : value.strip();
    }

    boolean isOn(boolean otherwise) {
        String value = or(String.valueOf(otherwise));
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw refusal(value, "true or false");
        };
    }

    ExtensionConfigurationException refusal(String value, String choices) {
        return new ExtensionConfigurationException("%s is '%s'; use %s".formatted(property(), value, choices));
    }

    /** Returns the words that tell a user how to turn this on. */
    String howToTurnOn() {
        return "run with -D%s=true, or with %s=true in the environment".formatted(property(), variable());
    }
}
