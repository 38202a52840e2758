package io.antiphon.conversation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values that slot types have for a while in this conversation, beside those in the model.
 *
 * <pre>{@code
 * var special = new DynamicEntities.Entry("winter warmer", "W1", List.of("the special"));
 * Reply.ask("What would you like?").with(new DynamicEntities(Mode.REPLACE, Map.of("Drink", List.of(special))));
 * }</pre>
 *
 * @param types the entries, by the name of their slot type
 */
public record DynamicEntities(Mode mode, Map<String, List<Entry>> types) implements Attachment {

    /** What happens to the dynamic entities that are there. The model's own values always stay. */
    public enum Mode {
        REPLACE,
        /** They stay, but for those that have the name of a new entry. */
        MERGE,
        CLEAR
    }

    public record Entry(String name, @Nullable String id, List<String> synonyms) {

        public Entry {
            synonyms = List.copyOf(synonyms);
        }
    }

    public DynamicEntities {
        var copy = new LinkedHashMap<String, List<Entry>>();
        types.forEach((type, entries) -> copy.put(type, List.copyOf(entries)));
        types = Collections.unmodifiableMap(copy);
    }

    public static DynamicEntities clear() {
        return new DynamicEntities(Mode.CLEAR, Map.of());
    }
}
