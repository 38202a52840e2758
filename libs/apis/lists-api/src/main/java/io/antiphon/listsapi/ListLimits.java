package io.antiphon.listsapi;

/**
 * The limits on the lists of one household.
 *
 * @param maxLists the active lists, including the two default lists
 * @param maxArchived the archived lists
 * @param maxItems the items in all lists together
 */
public record ListLimits(int maxLists, int maxArchived, int maxItems) {
    public static final ListLimits DEFAULTS = new ListLimits(100, 1_000, 250_000);
}
