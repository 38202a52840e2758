package io.antiphon.listsapi;

/**
 * What one household may have.
 *
 * @param maxLists active ones, with the default two
 * @param maxArchived lists beside those
 * @param maxItems in all its lists
 */
public record ListLimits(int maxLists, int maxArchived, int maxItems) {
    public static final ListLimits DEFAULTS = new ListLimits(100, 1_000, 250_000);
}
