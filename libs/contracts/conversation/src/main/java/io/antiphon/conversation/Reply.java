package io.antiphon.conversation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A skill's answer to a {@link Turn}. A reply does not depend on the channel: each channel renders the parts that it
 * supports. Replies are immutable, so each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Reply.ask("Which size?")
 *         .withReprompt(Speech.plain("Small or large?"))
 *         .with(Attachment.QuickReplies.of("Small", "Large"));
 * }</pre>
 *
 * @param reprompt what to say if the user stays silent
 * @param attachments everything that is not speech, in order
 */
public record Reply(@Nullable Speech speech, @Nullable Speech reprompt, Next next, List<Attachment> attachments) {

    /** What happens to the conversation after the reply. */
    public enum Next {
        /** The conversation continues, and the user is expected to answer. */
        LISTEN,
        /** The conversation ends. */
        END,
        /**
         * No answer is expected. The conversation stays open briefly on a device with a screen, and ends on other
         * devices.
         */
        LINGER
    }

    public Reply {
        requireNonNull(next, "next");
        attachments = List.copyOf(attachments);
    }

    /** Says plain text and ends the conversation. */
    public static Reply say(String text) {
        return say(Speech.plain(text));
    }

    public static Reply say(Speech speech) {
        return new Reply(speech, null, Next.END, List.of());
    }

    /** Says plain text and waits for the user's answer. */
    public static Reply ask(String text) {
        return ask(Speech.plain(text));
    }

    public static Reply ask(Speech speech) {
        return new Reply(speech, null, Next.LISTEN, List.of());
    }

    /** Says nothing. This is the usual reply to an event. */
    public static Reply silence() {
        return new Reply(null, null, Next.LINGER, List.of());
    }

    public Reply withSpeech(Speech speech) {
        return new Reply(speech, reprompt, next, attachments);
    }

    public Reply withReprompt(Speech reprompt) {
        return new Reply(speech, reprompt, next, attachments);
    }

    public Reply withNext(Next next) {
        return new Reply(speech, reprompt, next, attachments);
    }

    /** Returns a copy with the attachment added after the existing ones. */
    public Reply with(Attachment attachment) {
        return withAttachments(
                Stream.concat(attachments.stream(), Stream.of(attachment)).toList());
    }

    /** Returns a copy with these attachments instead of the existing ones. */
    public Reply withAttachments(List<Attachment> attachments) {
        return new Reply(speech, reprompt, next, attachments);
    }

    /** Returns the attachments of the given type, in order. */
    public <T extends Attachment> List<T> all(Class<T> kind) {
        return attachments.isEmpty()
                ? List.of()
                : attachments.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
