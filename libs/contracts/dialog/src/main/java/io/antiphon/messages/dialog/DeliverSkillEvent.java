package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.time.Instant;

/**
 * Delivers an event to a skill. Fails with 404 if the event no longer applies, for example because the user was erased,
 * and with 502 if the skill fails.
 *
 * @param id the event's id, which is the same for each attempt
 * @param createdAt when the event was created, in real time
 */
@Message(owner = "dialog", name = "DeliverEvent")
public record DeliverSkillEvent(UserRef user, String id, SkillEvent event, Instant createdAt)
        implements UserCommand<Done> {}
