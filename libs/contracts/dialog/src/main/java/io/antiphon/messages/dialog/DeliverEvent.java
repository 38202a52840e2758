package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.time.Instant;

/**
 * Puts an event to a skill. It is refused with 404 if there is nobody to tell any more, and with 502 if the skill fails.
 *
 * @param id the same for each try
 * @param createdAt in real time
 */
@Message(owner = "dialog", name = "DeliverEvent")
public record DeliverEvent(UserRef user, String id, SkillEvent event, Instant createdAt) implements UserCommand<Done> {}
