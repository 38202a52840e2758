package io.antiphon.dialogmanager;

import java.time.Duration;

/**
 * The bounds of what a skill can ask of a dialog.
 *
 * @param maxEntities dynamic entities in one conversation. Synonyms do not count
 * @param maxEntityText characters in all their names, ids and synonyms
 * @param maxCalls calls to the skill in one turn
 */
public record DialogLimits(int maxEntities, int maxEntityText, Duration entityLifetime, int maxCalls) {

    public static final DialogLimits DEFAULTS = new DialogLimits(100, 100_000, Duration.ofMinutes(30), 10);
}
