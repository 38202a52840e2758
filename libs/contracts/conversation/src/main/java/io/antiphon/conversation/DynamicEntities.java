package io.antiphon.conversation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Temporary slot values that a skill adds for this conversation, in addition to those in its interaction model.
 *
 * <pre>{@code
 * var special = new DynamicEntities.Entry("winter warmer", "W1", List.of("the special"));
 * Reply.ask("What would you like?").with(new DynamicEntities(Mode.REPLACE, Map.of("Drink", List.of(special))));
 * }</pre>
 *
 * @param types the entries, by the name of their slot type
 */
public record DynamicEntities(Mode mode, Map<String, List<Entry>> types) implements Attachment {

    /** What happens to the existing dynamic entities. The values in the interaction model always stay. */
    public enum Mode {
        REPLACE,
        /** Existing entries stay, except those that have the same name as a new entry. */
        MERGE,
        CLEAR
    }

    /** A slot value, with an optional id and the synonyms that users may say for it. */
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

    /** Returns an attachment that removes all dynamic entities. */
    public static DynamicEntities clear() {
        return new DynamicEntities(Mode.CLEAR, Map.of());
    }
}
