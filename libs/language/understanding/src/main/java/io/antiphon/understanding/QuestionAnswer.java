package io.antiphon.understanding;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Slot;
import java.util.List;

/** What a user's words are, as a reply to a {@link DialogQuestion}. */
public sealed interface QuestionAnswer {

    /**
     * They answer it.
     *
     * @param verdict the yes or no, if one was asked for and given
     * @param slots the values that were given or corrected, which need not include the slot that was asked for
     */
    record Given(Confirmation verdict, List<Slot> slots) implements QuestionAnswer {

        public Given {
            slots = List.copyOf(slots);
        }
    }

    /** They ask for help, stop, or clearly turn to something else. */
    record OtherRequest(UnderstandingResult understanding) implements QuestionAnswer {}

    /** They do neither. */
    record Unclear() implements QuestionAnswer {}
}
