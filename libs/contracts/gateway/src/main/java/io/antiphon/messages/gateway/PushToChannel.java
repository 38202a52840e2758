package io.antiphon.messages.gateway;

import io.antiphon.messages.Command;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.events.InboxItem;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Asks a channel to send a message to a user outside a conversation.
 *
 * <p>An error with the status 404 means that there is nobody to send to. 422 means that the channel's platform will
 * never accept the message. After any other error, a later attempt may succeed.
 *
 * @param userId null for all the subscribers that the channel's platform knows
 * @param id the same for each attempt
 */
@Message(owner = "gateway", name = "Push")
public record PushToChannel(
        SkillRef skill, @Nullable String userId, String channel, String id, InboxItem.Type type, Content content)
        implements Command<Done> {

    /** The name of the Alexa channel. It accepts only proactive events, and Amazon keeps its users' consent. */
    public static final String ALEXA = "alexa";

    /** The key of a detail in an error: the seconds that the channel's platform wants us to wait. */
    public static final String RETRY_AFTER = "retryAfter";

    /**
     * The message to push.
     *
     * @param text null if the user gets only the event, provided that their platform has their consent
     * @param event the original request of the Proactive Events API, if Amazon would accept that request
     */
    public record Content(
            @Nullable String text, Locale locale, @Nullable ObjectNode event, boolean development) {}

    @Override
    public String key() {
        return id;
    }

    @Override
    public DataSubject subject() {
        return skill.subject();
    }
}
