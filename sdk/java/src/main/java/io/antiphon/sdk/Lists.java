package io.antiphon.sdk;

import java.util.List;

/**
 * The lists of the user's household. A change holds at once, even if the turn then fails. Skills call it and do not
 * implement it.
 *
 * <pre>{@code
 * context.lists().shopping().add("milk");
 * }</pre>
 *
 * <p>A call throws {@link PermissionNeededException} without the user's consent, which the platform then asks for, and
 * {@link ListException} for what cannot be done.
 */
public interface Lists {
    HouseholdList shopping();

    HouseholdList toDo();

    /** The active list of that name, whatever its case. If there is none it is empty, and is created with its first item. */
    HouseholdList named(String name);

    /** Of the active lists beside the default two. */
    List<String> names();
}
