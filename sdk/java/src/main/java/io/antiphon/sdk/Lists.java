package io.antiphon.sdk;

import java.util.List;

/**
 * The lists of the user's household. A change takes effect immediately, even if the turn fails later. Skills call this
 * interface and do not implement it.
 *
 * <pre>{@code
 * context.lists().shopping().add("milk");
 * }</pre>
 *
 * <p>Without the user's consent, a call throws {@link PermissionNeededException}, and the platform then asks for
 * consent. Other failures throw {@link ListException}.
 */
public interface Lists {
    HouseholdList shopping();

    HouseholdList toDo();

    /**
     * Returns the active list with this name, ignoring case. If there is no such list, returns an empty list that is
     * created when its first item is added.
     */
    HouseholdList named(String name);

    /** Returns the names of the active lists, except the shopping list and the to-do list. */
    List<String> names();
}
