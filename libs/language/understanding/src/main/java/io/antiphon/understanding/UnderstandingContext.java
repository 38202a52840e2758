package io.antiphon.understanding;

import io.antiphon.interactionmodel.SlotType;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * What the meaning of words depends on, beside the model.
 *
 * @param now in the user's time zone
 * @param entities the values that the skill has added to its slot types during the conversation
 */
public record UnderstandingContext(ZonedDateTime now, List<SlotType> entities) {
    public UnderstandingContext {
        entities = List.copyOf(entities);
    }

    public static UnderstandingContext at(ZonedDateTime now) {
        return new UnderstandingContext(now, List.of());
    }
}
