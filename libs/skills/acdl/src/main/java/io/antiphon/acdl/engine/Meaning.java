package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.Parameter;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import java.util.List;
import java.util.Map;

/** What a user wants of the dialogs. */
sealed interface Meaning {

    /**
     * They ask for something.
     *
     * @param words their own, or the name of the very event
     */
    record Request(Topic topic, List<Slot> slots, String words) implements Meaning {}

    /** They answer, or change what they have asked for. */
    record Response(Confirmation verdict, Map<List<Parameter>, List<SlotValue>> values) implements Meaning {}

    enum Remark implements Meaning {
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
