package io.antiphon.lists.mirror;

import io.antiphon.listsapi.ListEntryContent;
import io.antiphon.listsapi.ListTimeFormat;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A list or an item as the remote has it, with the remote's ids. */
record RemoteListEntry(
        String id,
        ListEntryContent content,
        long version,
        @Nullable Instant created) {
    /**
     * Parses a list or an item of the List API.
     *
     * @param remoteList the id of an item's list, or null to parse a list
     */
    static RemoteListEntry parse(JsonNode json, @Nullable String remoteList) {
        var blank = new ListEntryContent(remoteList, "", false);
        String id = json.path(blank.isList() ? "listId" : "id").asString("");
        if (!isValidId(id) || !json.path(blank.textField()).isString()) {
            throw new RemoteListException("The remote's response has a list or item without a usable id or text.");
        }
        // In our copy, characters that Postgres cannot store are replaced, and a text that is too long is cut.
        int[] text = json.path(blank.textField())
                .asString("")
                .codePoints()
                .limit(256)
                .map(point -> point == 0 || Character.getType(point) == Character.SURROGATE ? 0xFFFD : point)
                .toArray();
        return new RemoteListEntry(
                id,
                new ListEntryContent(
                        remoteList,
                        new String(text, 0, text.length),
                        !json.path(blank.doneField()).asString("active").equalsIgnoreCase("active")),
                json.path("version").asLong(1),
                ListTimeFormat.parse(json.path("createdTime").asString("")).orElse(null));
    }

    static boolean isValidId(String id) {
        return id.matches("(?!\\.+$)[!-~]{1,256}");
    }
}
