package io.antiphon.messages.events;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;
import java.util.List;

/**
 * Erases a user's inbox and deliveries.
 *
 * @param tellSkill whether the skill is then to hear that the user has disabled it
 */
@Message(owner = "events")
public record EraseEvents(UserRef user, List<String> identities, boolean tellSkill) implements UserCommand<Done> {}
