package io.antiphon.listsapi;

import org.jspecify.annotations.Nullable;

/**
 * What users can change about a list or an item.
 *
 * @param listId an item's, and null for a list
 * @param text a list's name or an item's value
 * @param done whether a list is archived, or an item completed
 */
public record ListEntryContent(@Nullable String listId, String text, boolean done) {
    public boolean isList() {
        return listId == null;
    }

    /** Its state or status, in Amazon's word. */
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
