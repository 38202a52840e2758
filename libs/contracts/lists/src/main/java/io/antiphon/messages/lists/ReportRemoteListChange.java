package io.antiphon.messages.lists;

import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import java.util.List;

/**
 * A remote says that something has changed. It is then asked what.
 *
 * @param secretHash of the secret that came with the event
 * @param itemIds empty if it is the list itself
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
