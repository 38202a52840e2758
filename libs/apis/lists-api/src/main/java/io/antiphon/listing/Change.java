package io.antiphon.listing;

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
public record Change(
        String changeId, boolean ofAList, String id, long baseVersion, boolean deletes, ObjectNode fields) {
    public static final int MOST = 500;

    private static final Pattern ID = Pattern.compile("\\w[\\w.:-]{0,59}");
    private static final String ID_RULE = " must be 1 to 60 letters, digits, dots, colons, hyphens or underscores.";

    public static String clientOf(JsonNode batch) {
        return id(batch, "", "clientId");
    }

    /** Refuses them all if one is malformed. What is wrong with a name or a value is that change's own outcome. */
    public static List<Change> allOf(JsonNode batch) {
        JsonNode changes = batch.path("changes");
        if (!changes.isArray() || changes.size() > MOST) {
            throw ListRefusal.invalid("changes must be an array of at most " + MOST + ".");
        }
        return IntStream.range(0, changes.size())
                .mapToObj(i -> read(changes.get(i), "changes[" + i + "]."))
                .toList();
    }

    private static Change read(JsonNode change, String place) {
        String type = change.path("type").asString("");
        if (!Set.of("list", "item").contains(type)) {
            throw ListRefusal.invalid(place + "type must be list or item.");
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
                    throw ListRefusal.invalid("%s%s is not known. The fields that can change are %s."
                            .formatted(place, name, String.join(", ", known)));
                });
        if (Fields.isGiven(change.path("deleted")) && !change.path("deleted").isBoolean()) {
            throw ListRefusal.invalid(place + "deleted must be true or false.");
        }
        return new Change(
                id(change, place, "changeId"),
                type.equals("list"),
                id(change, place, "id"),
                Fields.version(change.path("baseVersion"))
                        .orElseThrow(() -> ListRefusal.invalid(
                                place + "baseVersion must be the version that was changed, or 0 for what is new.")),
                change.path("deleted").asBoolean(false),
                fields);
    }

    private static String id(JsonNode object, String place, String field) {
        return object.path(field)
                .stringValueOpt()
                .filter(ID.asMatchPredicate())
                .orElseThrow(() -> ListRefusal.invalid(place + field + ID_RULE));
    }
}
