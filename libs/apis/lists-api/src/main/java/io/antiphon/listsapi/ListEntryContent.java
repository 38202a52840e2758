package io.antiphon.listsapi;

import org.jspecify.annotations.Nullable;

/**
 * The fields of a list or an item that users can change.
 *
 * @param listId the list that an item is in, or null for a list
 * @param text a list's name or an item's value
 * @param done whether a list is archived, or an item is completed
 */
public record ListEntryContent(@Nullable String listId, String text, boolean done) {
    public boolean isList() {
        return listId == null;
    }

    /** Returns a list's state or an item's status, as Amazon's API names it. */
    public String stateName() {
        return !done ? "active" : isList() ? "archived" : "completed";
    }

    public String textField() {
        return isList() ? "name" : "value";
    }

    public String doneField() {
        return isList() ? "state" : "status";
    }

    public ListEntryContent withListId(@Nullable String otherList) {
        return new ListEntryContent(otherList, text, done);
    }
}
