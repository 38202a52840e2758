package io.antiphon.dialogmanager;

import java.time.Duration;

/**
 * The limits on what a skill can do in a dialog.
 *
 * @param maxEntities the most dynamic entities in one conversation. Synonyms do not count
 * @param maxEntityText the most characters in the names, ids and synonyms of all dynamic entities
 * @param maxCalls the most calls to the skill in one turn
 */
public record DialogLimits(int maxEntities, int maxEntityText, Duration entityLifetime, int maxCalls) {

    public static final DialogLimits DEFAULTS = new DialogLimits(100, 100_000, Duration.ofMinutes(30), 10);
}
