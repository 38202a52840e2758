package io.antiphon.messages.events;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Null marks all of the user's items. */
@Message(owner = "events")
public record MarkRead(UserRef user, @Nullable List<String> ids) implements UserCommand<Done> {}
