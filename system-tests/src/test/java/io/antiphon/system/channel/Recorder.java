package io.antiphon.system.channel;

import io.antiphon.conversation.Turn;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.Hook;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A skill that notes each turn as it gets it. */
@Handlers
public class Recorder {

    static final List<Turn> TURNS = new CopyOnWriteArrayList<>();

    @Hook(Hook.Moment.REQUEST_STARTED)
    void note(Turn turn) {
        TURNS.add(turn);
    }
}
