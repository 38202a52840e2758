package io.antiphon.messages.storage;

import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Message;

/** A storage call that may change data. It waits for the skill's other writes, but never for a turn. */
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

    /**
     * All writes of a skill take the same database lock. Queuing them in one lane stops each waiting write from holding
     * a database connection.
     */
    @Override
    public String lane() {
        return "storage " + call.skill().path();
    }
}
