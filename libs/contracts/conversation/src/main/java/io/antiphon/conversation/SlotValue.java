package io.antiphon.conversation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link Slot}, and what it was found to mean.
 *
 * <pre>{@code
 * value.value();     // "grande", as the user put it
 * value.canonical(); // "large", of which "grande" is a synonym
 * }</pre>
 *
 * @param resolutions one for each list that the value was looked up in, whether it was found there or not
 */
public record SlotValue(String value, List<Resolution> resolutions) {

    public SlotValue {
        resolutions = List.copyOf(resolutions);
    }

    /**
     * The result of looking a value up in one list.
     *
     * @param slotType the name of the list
     * @param dynamic whether the skill supplied the list during the conversation, rather than in its model
     * @param matches every entry that the value may mean, best first
     */
    public record Resolution(String slotType, boolean dynamic, List<Match> matches) {
        public Resolution {
            matches = List.copyOf(matches);
        }
    }

    /** An entry of a slot type. */
    public record Match(String name, @Nullable String id) {}

    /** The best entry in any list. What the skill supplied during the conversation comes before its model. */
    public Optional<Match> match() {
        return resolutions.stream()
                .sorted(Comparator.comparing(resolution -> !resolution.dynamic()))
                .flatMap(resolution -> resolution.matches().stream())
                .findFirst();
    }

    /** The name of the best entry, or the value itself if no list has it. */
    public String canonical() {
        return match().map(Match::name).orElse(value);
    }
}
