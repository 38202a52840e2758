package io.antiphon.listsapi;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a client did to one list or item while it was apart.
 *
 * @param baseVersion the one that it had seen, or 0 if it made the list or item itself
 * @param fields those that it changed
 */
public record SyncChange(
        String changeId, boolean isListChange, String id, long baseVersion, boolean deletes, ObjectNode fields) {
    public static final int MAX_PER_BATCH = 500;

    private static final Pattern ID = Pattern.compile("\\w[\\w.:-]{0,59}");
    private static final String ID_RULE = " must be 1 to 60 letters, digits, dots, colons, hyphens or underscores.";

    public static String parseClientId(JsonNode batch) {
        return id(batch, "", "clientId");
    }

    /** Refuses them all if one is malformed. What is wrong with a name or a value is that change's own outcome. */
    public static List<SyncChange> parseAll(JsonNode batch) {
        JsonNode changes = batch.path("changes");
        if (!changes.isArray() || changes.size() > MAX_PER_BATCH) {
            throw ListApiException.invalid("changes must be an array of at most " + MAX_PER_BATCH + ".");
        }
        return IntStream.range(0, changes.size())
                .mapToObj(i -> parse(changes.get(i), "changes[" + i + "]."))
                .toList();
    }

    private static SyncChange parse(JsonNode change, String place) {
        String type = change.path("type").asString("");
        if (!Set.of("list", "item").contains(type)) {
            throw ListApiException.invalid(place + "type must be list or item.");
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
                            .formatted(place, name, String.join(", ", known)));
                });
        if (ListJsonFields.isPresent(change.path("deleted"))
                && !change.path("deleted").isBoolean()) {
            throw ListApiException.invalid(place + "deleted must be true or false.");
        }
        return new SyncChange(
                id(change, place, "changeId"),
                type.equals("list"),
                id(change, place, "id"),
                ListJsonFields.parseVersion(change.path("baseVersion"))
                        .orElseThrow(() -> ListApiException.invalid(
                                place + "baseVersion must be the version that was changed, or 0 for what is new.")),
                change.path("deleted").asBoolean(false),
                fields);
    }

    private static String id(JsonNode object, String place, String field) {
        return object.path(field)
                .stringValueOpt()
                .filter(ID.asMatchPredicate())
                .orElseThrow(() -> ListApiException.invalid(place + field + ID_RULE));
    }
}
