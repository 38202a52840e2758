package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import java.util.List;
import java.util.Map;

/** What a user's input means to the dialogs: a request, an answer or a general remark. */
sealed interface UserAct {

    /**
     * The user asks for something.
     *
     * @param words the user's words, or the event's name if the caller named the event directly
     */
    record Request(UtteranceEventGroup group, List<Slot> slots, String words) implements UserAct {}

    /** The user answers a question, or changes a value of an earlier request. */
    record Answer(Confirmation verdict, Map<List<ActionParameter>, List<SlotValue>> values) implements UserAct {}

    /** An input that carries no values and that does not advance any sample. */
    enum Remark implements UserAct {
        OPEN,
        HELP,
        REPEAT,
        RETRY,
        SILENCE,
        STOP,
        THANKS,
        PRAISE,
        UNCLEAR
    }
}
