/** Rendering tests with JUnit 5: a headless device for each test, and a comparison with stored pictures. */
module dev.brume.junit {
    requires transitive dev.brume.core;
    requires transitive org.junit.jupiter.api;
    requires dev.brume.vulkan;

    exports dev.brume.junit;

    opens dev.brume.junit to
            org.junit.platform.commons;
}
