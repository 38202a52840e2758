package io.antiphon.understanding;

import io.antiphon.interactionmodel.SlotType;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * The facts other than the interaction model that the meaning of a text depends on.
 *
 * @param now the present in the user's time zone
 * @param entities the dynamic entities that the skill has added to its slot types during the conversation
 * @param partOfDay the part of the day that the user named earlier in the dialog, such as {@code EV}, or an empty string
 */
public record UnderstandingContext(ZonedDateTime now, List<SlotType> entities, String partOfDay) {

    public UnderstandingContext(ZonedDateTime now, List<SlotType> entities) {
        this(now, entities, "");
    }

    public UnderstandingContext {
        entities = List.copyOf(entities);
    }

    public static UnderstandingContext at(ZonedDateTime now) {
        return new UnderstandingContext(now, List.of());
    }
}
