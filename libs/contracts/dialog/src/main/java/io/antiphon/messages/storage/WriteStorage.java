package io.antiphon.messages.storage;

import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Message;

/** A storage call that may change something. It waits for the skill's other writes, and never for a turn. */
@Message(owner = "dialog", name = "WriteStorage")
public record WriteStorage(StorageCall call) implements Command<StorageCall.Answer> {

    @Override
    public String key() {
        return call.key();
    }

    @Override
    public DataSubject subject() {
        return call.subject();
    }

    /** The writes of one skill take one lock. Waiting here keeps them from holding a database connection each. */
    @Override
    public String lane() {
        return "storage " + call.skill().path();
    }
}
