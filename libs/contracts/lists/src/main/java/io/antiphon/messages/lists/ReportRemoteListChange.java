package io.antiphon.messages.lists;

import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import java.util.List;

/**
 * Passes on a remote's event that a list or its items have changed. The mirror then reads their current state.
 *
 * @param secretHash the hash of the secret in the URL that the event was sent to
 * @param itemIds empty if the list itself has changed
 */
@Message(owner = "lists", name = "HintMirror")
public record ReportRemoteListChange(String secretHash, String listId, List<String> itemIds) implements Command<Done> {
    @Override
    public String key() {
        return secretHash;
    }

    @Override
    public DataSubject subject() {
        return DataSubject.NOBODY;
    }
}
