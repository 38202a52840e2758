package io.antiphon.dialogmanager;

import io.antiphon.conversation.DynamicEntities;
import io.antiphon.interactionmodel.SlotType;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic entities of a conversation: slot values that the skill has added at run time. They are stored as JSON.
 */
public record ActiveDynamicEntities(Map<String, List<DynamicEntities.Entry>> types, Instant expiresAt) {

    /** Applies a skill's update to the entities. Returns null if the update clears them. */
    static @Nullable ActiveDynamicEntities applyUpdate(
            @Nullable ActiveDynamicEntities held, DynamicEntities update, Instant now, DialogLimits limits)
            throws InvalidReplyException {
        if (update.mode() == DynamicEntities.Mode.CLEAR) {
            return null;
        }
        var types = new LinkedHashMap<String, List<DynamicEntities.Entry>>();
        if (update.mode() == DynamicEntities.Mode.MERGE && held != null && now.isBefore(held.expiresAt)) {
            types.putAll(held.types);
        }
        update.types().forEach((type, entries) -> types.merge(type, entries, ActiveDynamicEntities::merge));
        checkLimits(types, limits);
        return new ActiveDynamicEntities(types, now.plus(limits.entityLifetime()));
    }

    List<SlotType> slotTypes(Instant now) {
        if (!now.isBefore(expiresAt)) {
            return List.of();
        }
        return types.entrySet().stream()
                .map(type -> new SlotType(
                        type.getKey(),
                        type.getValue().stream()
                                .map(entry -> new SlotType.Value(entry.name(), entry.id(), entry.synonyms()))
                                .toList()))
                .toList();
    }

    private static List<DynamicEntities.Entry> merge(
            List<DynamicEntities.Entry> old, List<DynamicEntities.Entry> added) {
        return Stream.concat(
                        old.stream()
                                .filter(entry -> added.stream()
                                        .noneMatch(other -> other.name().equalsIgnoreCase(entry.name()))),
                        added.stream())
                .toList();
    }

    private static void checkLimits(Map<String, List<DynamicEntities.Entry>> types, DialogLimits limits)
            throws InvalidReplyException {
        List<DynamicEntities.Entry> entries =
                types.values().stream().flatMap(List::stream).toList();
        if (entries.size() > limits.maxEntities()) {
            throw new InvalidReplyException(
                    "There would be %d dynamic entities, and the limit is %d (antiphon.dialogs.max-entities)."
                            .formatted(entries.size(), limits.maxEntities()));
        }
        // Without this limit, merging would let a conversation grow by a whole response with every turn.
        int characters = entries.stream()
                .flatMap(entry ->
                        Stream.concat(Stream.of(entry.name(), String.valueOf(entry.id())), entry.synonyms().stream()))
                .mapToInt(String::length)
                .sum();
        if (characters > limits.maxEntityText()) {
            throw new InvalidReplyException(
                    "The dynamic entities would have %d characters, and the limit is %d (antiphon.dialogs.max-entity-text)."
                            .formatted(characters, limits.maxEntityText()));
        }
    }
}
