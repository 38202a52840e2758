package io.antiphon.conversation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link Slot}, with the slot type entries that it matches.
 *
 * <pre>{@code
 * value.value();     // "grande", as the user said it
 * value.canonical(); // "large", of which "grande" is a synonym
 * }</pre>
 *
 * @param resolutions one result for each list of entries that was searched, even if nothing matched
 */
public record SlotValue(String value, List<Resolution> resolutions) {

    public SlotValue {
        resolutions = List.copyOf(resolutions);
    }

    /**
     * The result of looking up a value in one list of entries.
     *
     * @param slotType the name of the slot type that the list belongs to
     * @param dynamic whether the list holds {@link DynamicEntities} rather than the interaction model's values
     * @param matches every entry that the value may mean, best first
     */
    public record Resolution(String slotType, boolean dynamic, List<Match> matches) {
        public Resolution {
            matches = List.copyOf(matches);
        }
    }

    /** An entry of a slot type. */
    public record Match(String name, @Nullable String id) {}

    /** Returns the best matching entry. Dynamic entities take precedence over the interaction model's values. */
    public Optional<Match> match() {
        return resolutions.stream()
                .sorted(Comparator.comparing(resolution -> !resolution.dynamic()))
                .flatMap(resolution -> resolution.matches().stream())
                .findFirst();
    }

    /** Returns the name of the best matching entry, or the value itself if nothing matched. */
    public String canonical() {
        return match().map(Match::name).orElse(value);
    }
}
