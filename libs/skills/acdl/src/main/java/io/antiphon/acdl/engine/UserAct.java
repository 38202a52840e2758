package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import java.util.List;
import java.util.Map;

/** What a user wants of the dialogs. */
sealed interface UserAct {

    /**
     * They ask for something.
     *
     * @param words their own, or the name of the very event
     */
    record Request(EventGroup topic, List<Slot> slots, String words) implements UserAct {}

    /** They answer, or change what they have asked for. */
    record Response(Confirmation verdict, Map<List<ActionParameter>, List<SlotValue>> values) implements UserAct {}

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
