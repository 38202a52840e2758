package io.antiphon.interactionmodel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A custom slot type with its values, or the values that a skill adds to an {@code AMAZON.*} type. */
public record SlotType(String name, List<Value> values) {

    public SlotType {
        values = List.copyOf(values);
    }

    public record Value(String name, @Nullable String id, List<String> synonyms) {

        public Value {
            synonyms = List.copyOf(synonyms);
        }
    }
}
