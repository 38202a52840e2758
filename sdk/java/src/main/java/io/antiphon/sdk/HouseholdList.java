package io.antiphon.sdk;

import java.util.List;

/**
 * One of a household's {@link Lists}. Items are named by their value, whatever its case, as users name them.
 *
 * <pre>{@code
 * boolean wasThere = lists.named("Party").complete("balloons");
 * }</pre>
 */
public interface HouseholdList {
    /** The values of the active items, the newest first, and at most a thousand. */
    List<String> items();

    /** The same for the completed ones. */
    List<String> completed();

    void add(String value);

    /** Does it to the newest active item with the value, and gives whether there is one. */
    boolean complete(String value);

    /** Does it to the newest active item with the value, or else to a completed one, and gives whether there is one. */
    boolean remove(String value);

    /** Removes every item. */
    void clear();
}
