package io.antiphon.messages.storage;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;

/** A storage call that does not change any item or object. */
@Message(owner = "dialog", name = "ReadStorage")
public record ReadStorage(StorageCall call) implements Query<StorageCall.Answer> {

    @Override
    public String key() {
        return call.key();
    }
}
