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
 * Has a channel write to a user unasked. A refusal with the status 404 means that there is nothing to do, 422 that the
 * platform will never take it, and any other that it may later.
 *
 * @param userId null for everyone whom the platform itself knows to have subscribed
 * @param id the same for each try
 */
@Message(owner = "gateway", name = "Push")
public record PushToChannel(
        SkillRef skill, @Nullable String userId, String channel, String id, InboxItem.Type type, Content content)
        implements Command<Done> {

    /** The channel that takes only proactive events, and holds its users' consent itself. */
    public static final String ALEXA = "alexa";

    /** A refusal's detail: the seconds that the platform wants to be left alone for. */
    public static final String RETRY_AFTER = "retryAfter";

    /**
     * What is pushed.
     *
     * @param text null for a user who is to get only the event, if their platform has their consent
     * @param event the request of the Proactive Events API that it comes from, if Amazon would take that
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
