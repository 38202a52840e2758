package io.antiphon.listsapi;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One change that a sync client made to a list or an item, possibly while it was offline.
 *
 * @param baseVersion the version that the client changed, or 0 if the client created the entry
 * @param fields only the fields that the client changed
 */
public record SyncChange(
        String changeId, boolean isListChange, String id, long baseVersion, boolean deletes, ObjectNode fields) {
    public static final int MAX_PER_BATCH = 500;

    private static final Pattern ID = Pattern.compile("\\w[\\w.:-]{0,59}");
    private static final String ID_RULE = " must be 1 to 60 letters, digits, dots, colons, hyphens or underscores.";

    public static String parseClientId(JsonNode batch) {
        return id(batch, "", "clientId");
    }

    /**
     * Rejects the whole batch if one change is malformed. An invalid name or value is checked later, and fails only its
     * own change.
     */
    public static List<SyncChange> parseAll(JsonNode batch) {
        JsonNode changes = batch.path("changes");
        if (!changes.isArray() || changes.size() > MAX_PER_BATCH) {
            throw ListApiException.invalid("changes must be an array of at most " + MAX_PER_BATCH + " changes.");
        }
        return IntStream.range(0, changes.size())
                .mapToObj(i -> parse(changes.get(i), "changes[" + i + "]."))
                .toList();
    }

    private static SyncChange parse(JsonNode change, String path) {
        String type = change.path("type").asString("");
        if (!Set.of("list", "item").contains(type)) {
            throw ListApiException.invalid(path + "type must be list or item.");
        }
        ObjectNode fields = change.deepCopy()
                .asObject()
                .remove(List.of("changeId", "type", "id", "baseVersion", "deleted"))
                .removeNulls();
        List<String> known = type.equals("list") ? List.of("name", "state") : List.of("listId", "value", "status");
        fields.propertyNames().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw ListApiException.invalid("%s%s is not known. The fields that can change are %s."
                            .formatted(path, name, String.join(", ", known)));
                });
        if (ListJsonFields.isPresent(change.path("deleted"))
                && !change.path("deleted").isBoolean()) {
            throw ListApiException.invalid(path + "deleted must be true or false.");
        }
        return new SyncChange(
                id(change, path, "changeId"),
                type.equals("list"),
                id(change, path, "id"),
                ListJsonFields.parseVersion(change.path("baseVersion"))
                        .orElseThrow(() -> ListApiException.invalid(path
                                + "baseVersion must be the version that was changed, or 0 for a new list or item.")),
                change.path("deleted").asBoolean(false),
                fields);
    }

    private static String id(JsonNode object, String path, String field) {
        return object.path(field)
                .stringValueOpt()
                .filter(ID.asMatchPredicate())
                .orElseThrow(() -> ListApiException.invalid(path + field + ID_RULE));
    }
}
