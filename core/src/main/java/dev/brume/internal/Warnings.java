package dev.brume.internal;

import java.util.HashSet;
import java.util.Set;

/** Logs what Direct3D tolerates but a program should hear of, once for each topic. Each device has its own. */
public final class Warnings {
    private static final System.Logger LOG = System.getLogger("dev.brume");
    private static final int MOST_TOPICS = 1000;

    private final Set<String> topics = new HashSet<>();

    /** Logs a message, unless its topic has been logged. */
    public void once(String topic, String message) {
        if (topics.size() < MOST_TOPICS && topics.add(topic)) {
            LOG.log(System.Logger.Level.WARNING, message);
        }
    }

    /** Returns whether a topic has yet to be logged, so that a caller can skip building its message. */
    public boolean isNew(String topic) {
        return !topics.contains(topic);
    }
}
