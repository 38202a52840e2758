package io.antiphon.messages.lists;

import io.antiphon.messaging.Command;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;
import io.antiphon.messaging.Subject;
import java.util.List;

/**
 * A remote says that something has changed. It is then asked what.
 *
 * @param secretHash of the secret that came with the event
 * @param itemIds empty if it is the list itself
 */
@Message(owner = "lists")
public record HintMirror(String secretHash, String listId, List<String> itemIds) implements Command<Done> {
    @Override
    public String key() {
        return secretHash;
    }

    @Override
    public Subject subject() {
        return Subject.NOBODY;
    }
}
