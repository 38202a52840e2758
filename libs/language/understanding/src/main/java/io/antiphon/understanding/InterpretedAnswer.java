package io.antiphon.understanding;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Slot;
import java.util.List;

/** The meaning of the user's text as a response to a {@link DialogQuestion}. */
public sealed interface InterpretedAnswer {

    /**
     * The text answers the question.
     *
     * @param verdict the yes or no, if the question asked for one and the user gave one
     * @param slots the values that the user gave or corrected. They need not include the requested slot
     */
    record Given(Confirmation verdict, List<Slot> slots) implements InterpretedAnswer {

        public Given {
            slots = List.copyOf(slots);
        }
    }

    /** The text asks for help, asks to stop, or clearly changes the topic. */
    record OtherRequest(UnderstandingResult understanding) implements InterpretedAnswer {}

    /** The text is neither an answer nor another request. */
    record Unclear() implements InterpretedAnswer {}
}
