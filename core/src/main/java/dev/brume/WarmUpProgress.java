package dev.brume;

/** Hears how far the compiling of listed pipelines has come, for a loading screen. */
@FunctionalInterface
public interface WarmUpProgress {
    /** Called once with {@code done} 0, and then after each of the {@code total} pipelines. */
    void update(int done, int total);
}
