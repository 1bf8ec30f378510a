package dev.brume.tools.measure;

/** What is cached when a run starts. */
public enum Start {
    /** Nothing, as on a player's first run of a game that ships no list. */
    COLD,
    /** All that the cold run left, in Brume's cache and in the driver's. */
    WARM,
    /** Nothing but a key list, as on a player's first run of a game that ships one. */
    SHIPPED
}
