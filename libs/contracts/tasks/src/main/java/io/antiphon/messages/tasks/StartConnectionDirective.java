package io.antiphon.messages.tasks;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The directive {@code Connections.StartConnection}, by which a skill requests a task from another skill.
 *
 * @param resumes whether the requester's session resumes afterwards. If false, the requester is told only about errors
 */
public record StartConnectionDirective(
        TaskRequest request, @Nullable String token, boolean resumes) {
    public static final String DIRECTIVE = "Connections.StartConnection";

    private static final String RESUME = "RESUME_SESSION";
    private static final String ERRORS_ONLY = "SEND_ERRORS_ONLY";
    private static final Pattern URI =
            Pattern.compile("connection://([^/?]+)/([^/?]+)(?:\\?provider=([\\w.-]{1,200}))?");
    private static final Pattern FORBIDDEN = Pattern.compile("(AudioPlayer|VideoApp|Alexa\\.Presentation\\.APL)\\..*");

    public static Optional<StartConnectionDirective> findIn(Reply reply) {
        return directives(reply)
                .filter(json -> json.path("type").asString("").equals(DIRECTIVE))
                .findFirst()
                .map(json -> {
                    Matcher uri = URI.matcher(json.path("uri").asString(""));
                    boolean read = uri.matches();
                    return new StartConnectionDirective(
                            new TaskRequest(
                                    read ? TaskId.of(uri.group(1), uri.group(2)).orElse(null) : null,
                                    read ? uri.group(3) : null,
                                    TaskRequest.readInput(json)),
                            json.path("token").stringValueOpt().orElse(null),
                            !onCompletion(json).equals(ERRORS_ONLY));
                });
    }

    /** Returns whether the attachment is a directive that starts or completes a connection. */
    public static boolean isConnectionDirective(Attachment attachment) {
        return attachment instanceof Attachment.Directive directive
                && List.of(DIRECTIVE, TaskCompletion.DIRECTIVE).contains(directive.type());
    }

    /** Returns why Alexa would reject a reply that starts or completes a connection, or empty if the reply is valid. */
    public static Optional<String> findError(Reply reply) {
        long count = reply.attachments().stream()
                .filter(StartConnectionDirective::isConnectionDirective)
                .count();
        if (count == 0) {
            return Optional.empty();
        }
        if (count > 1) {
            return Optional.of("A response can start or complete only one connection.");
        }
        if (!reply.all(Attachment.Audio.class).isEmpty()
                || directives(reply)
                        .anyMatch(json -> FORBIDDEN
                                .matcher(json.path("type").asString(""))
                                .matches())) {
            return Optional.of(
                    "A response that starts or completes a connection can have no audio, video or APL directive.");
        }
        if (directives(reply)
                .anyMatch(json -> json.path("type").asString("").equals(DIRECTIVE)
                        && !List.of(RESUME, ERRORS_ONLY).contains(onCompletion(json)))) {
            return Optional.of("onCompletion must be " + RESUME + " or " + ERRORS_ONLY + ".");
        }
        return findIn(reply)
                .filter(start -> reply.next() != start.requiredNext())
                .map(start -> start.resumes()
                        ? "With " + RESUME + ", shouldEndSession must be left out."
                        : "With " + ERRORS_ONLY + ", shouldEndSession must be true.");
    }

    /** Returns what a reply with this directive must do with its session. */
    public Reply.Next requiredNext() {
        return resumes ? Reply.Next.LINGER : Reply.Next.END;
    }

    private static String onCompletion(JsonNode json) {
        return json.hasNonNull("onCompletion") ? json.path("onCompletion").asString("") : RESUME;
    }

    private static Stream<ObjectNode> directives(Reply reply) {
        return reply.all(Attachment.Directive.class).stream().map(Attachment.Directive::json);
    }
}
