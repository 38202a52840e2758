package io.antiphon.lists.mirror;

import io.antiphon.listsapi.ListEntryContent;
import io.antiphon.listsapi.ListTimeFormat;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A list or an item as the remote has it, under the remote's ids. */
record RemoteListEntry(
        String id,
        ListEntryContent content,
        long version,
        @Nullable Instant created) {
    /** The list is null for a list's own JSON. */
    static RemoteListEntry parse(JsonNode json, @Nullable String remoteList) {
        var blank = new ListEntryContent(remoteList, "", false);
        String id = json.path(blank.isList() ? "listId" : "id").asString("");
        if (!isValidId(id) || !json.path(blank.textField()).isString()) {
            throw new RemoteListException("The remote's answer has a list or item without a usable id or text.");
        }
        // What cannot be stored is replaced, and what is too long is cut, on our side only.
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
