package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Marks inbox items as read. With null in place of the ids, it marks all the user's items. */
@Message(owner = "events", name = "MarkRead")
public record MarkInboxItemsRead(UserRef user, @Nullable List<String> ids) implements UserCommand<Done> {}
