package io.antiphon.messages.storage;

import io.antiphon.messaging.Message;
import io.antiphon.messaging.Query;

/** A storage call that changes no item and no object. */
@Message(owner = "dialog")
public record ReadStorage(StorageCall call) implements Query<StorageCall.Answer> {

    @Override
    public String key() {
        return call.key();
    }
}
