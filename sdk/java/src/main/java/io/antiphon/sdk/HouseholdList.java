package io.antiphon.sdk;

import java.util.List;

/**
 * One of a household's {@link Lists}. Items are identified by their text, ignoring case, because that is how users
 * refer to them. If no item has the text, a leading article is ignored too, so "the eggs" finds "eggs".
 *
 * <pre>{@code
 * boolean wasThere = lists.named("Party").complete("balloons");
 * }</pre>
 */
public interface HouseholdList {
    /** Returns the texts of the active items, newest first, up to 1,000. */
    List<String> items();

    /** Returns the texts of the completed items, newest first, up to 1,000. */
    List<String> completed();

    void add(String value);

    /** Marks the newest active item with this text as completed. Returns false if there is no such item. */
    boolean complete(String value);

    /**
     * Removes the newest active item with this text, or else a completed item. Returns false if there is no such item.
     */
    boolean remove(String value);

    /** Removes every item. */
    void clear();
}
