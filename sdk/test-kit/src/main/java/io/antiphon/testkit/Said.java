package io.antiphon.testkit;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.List;

/**
 * A skill's reply in a test.
 *
 * <pre>{@code
 * assertThat(user.say("stop").ended()).isTrue();
 * }</pre>
 *
 * @param trace the decisions that the skill's ACDL dialogs made during the turn
 */
public record Said(Reply reply, List<Decision> trace) {

    /** Returns the reply's text, or an empty string if the reply has no speech. */
    public String text() {
        return reply.speech() == null ? "" : reply.speech().text();
    }

    public String ssml() {
        return requireNonNullElse(reply.speech(), Speech.plain("")).toSsml();
    }

    public String reprompt() {
        return reply.reprompt() == null ? "" : reply.reprompt().text();
    }

    public boolean ended() {
        return reply.next() == Reply.Next.END;
    }

    public List<String> quickReplies() {
        return reply.all(Attachment.QuickReplies.class).stream()
                .flatMap(quick -> quick.options().stream())
                .toList();
    }
}
