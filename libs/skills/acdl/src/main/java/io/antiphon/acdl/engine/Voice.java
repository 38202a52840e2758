package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Prompt;
import io.antiphon.acdl.program.Response;
import io.antiphon.apla.AudioDocument;
import io.antiphon.apla.RenderException;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Gathers what one turn says, and why. */
final class Voice {

    private final Stage stage;
    private final Memory memory;
    private final List<Decision> trace = new ArrayList<>();
    private final List<Attachment> attachments = new ArrayList<>();
    private @Nullable Speech speech;
    private @Nullable Speech reprompt;
    private boolean spoken;
    private boolean ends;

    Voice(Stage stage, Memory memory) {
        this.stage = stage;
        this.memory = memory;
    }

    void note(Decision.Kind kind, String subject, String reason, Object source) {
        trace.add(new Decision(kind, subject, reason, source.toString()));
    }

    /** Gives what to say when asking it again. */
    Speech say(Prompt prompt, JsonNode payload, String reason) {
        Speech said = say(prompt.response(), payload, reason, prompt.at());
        return prompt.followUp() == null ? said : render(prompt.followUp(), payload);
    }

    Speech say(Response.Role role, String reason) {
        return own(role)
                .map(response -> say(response, JsonNodeFactory.instance.objectNode(), reason, ""))
                .orElseGet(() -> sayStock(
                        role.field(),
                        stage.words(role.field()),
                        reason + " The skill has no such response, so this is the platform's."));
    }

    Speech sayStock(String name, String text, String reason) {
        note(Decision.Kind.PROMPT, name, reason, "");
        add(Speech.plain(text));
        return Speech.plain(text);
    }

    /** The role's words, without saying them. */
    Speech wordsOf(Response.Role role) {
        return own(role)
                .map(response -> render(response, JsonNodeFactory.instance.objectNode()))
                .orElse(Speech.plain(stage.words(role.field())));
    }

    boolean hasOwn(Response.Role role) {
        return own(role).isPresent();
    }

    void repeat(Reply reply) {
        Optional.ofNullable(reply.speech()).ifPresent(this::add);
        reprompt = reply.reprompt();
        attachments.addAll(reply.attachments());
    }

    /** Gives the question as it is asked again. */
    Reply ask(Speech again, boolean yesOrNo) {
        reprompt = again;
        Reply question = Reply.ask(again).withReprompt(again);
        if (yesOrNo) {
            question = question.with(Attachment.QuickReplies.of(stage.words("yes"), stage.words("no")));
            attachments.addAll(question.attachments());
        }
        return question;
    }

    void end() {
        ends = true;
    }

    boolean hasSpoken() {
        return spoken;
    }

    boolean hasAsked() {
        return reprompt != null;
    }

    Reply reply() {
        return ends
                ? new Reply(
                        speech,
                        null,
                        Reply.Next.END,
                        attachments.stream()
                                .filter(each -> !(each instanceof Attachment.QuickReplies))
                                .toList())
                : new Reply(speech, reprompt, Reply.Next.LISTEN, attachments);
    }

    List<Decision> trace() {
        return trace;
    }

    private Optional<Response> own(Response.Role role) {
        return Optional.ofNullable(stage.program().settings().responses().get(role))
                .filter(response ->
                        !Localised.best(response.speech(), stage.locale()).isEmpty());
    }

    private Speech say(Response response, JsonNode payload, String reason, Object source) {
        Optional<Response.Document<AudioDocument>> prompt = choose(response.speech());
        Speech said = render(response, payload);
        note(
                Decision.Kind.PROMPT,
                prompt.map(Response.Document::name).orElse(""),
                reason
                        + (prompt.isPresent() && said.equals(Speech.plain(""))
                                ? " It says nothing for this payload: " + payload
                                : ""),
                source);
        add(said);
        choose(response.displays()).ifPresent(display -> {
            attachments.removeIf(Attachment.Directive.class::isInstance);
            attachments.add(new Attachment.Directive(JsonNodeFactory.instance
                    .objectNode()
                    .put("type", "Alexa.Presentation.APL.RenderDocument")
                    .put("token", display.name())
                    .set(
                            "document",
                            display.content().has("mainTemplate")
                                    ? display.content()
                                    : display.content().path("document"))
                    .set("datasources", payload.isObject() ? payload : JsonNodeFactory.instance.objectNode())));
        });
        return said;
    }

    private Speech render(Response response, JsonNode payload) {
        return choose(response.speech())
                .map(prompt -> {
                    try {
                        return prompt.content().render(payload, stage.locale(), dice(prompt.path()));
                    } catch (RenderException e) {
                        throw new RenderException(
                                "The prompt %s cannot be said. %s".formatted(prompt.path(), e.getMessage()));
                    }
                })
                .orElse(Speech.plain(""));
    }

    /** Words in another language are better than none. */
    private <T> Optional<Response.Document<T>> choose(List<Localised<Response.Document<T>>> all) {
        List<Response.Document<T>> best = Localised.best(all, stage.locale());
        return best.isEmpty()
                ? all.stream().findFirst().map(Localised::value)
                : Optional.of(best.get(dice("").nextInt(best.size())));
    }

    /** The same conversation always gets the same words. */
    private RandomGenerator dice(String subject) {
        return new SplittableRandom(
                31L * subject.replaceFirst("(?s).*/([^/]+/[^/]+)$", "$1").hashCode() + memory.turns);
    }

    private void add(Speech more) {
        if (!more.equals(Speech.plain(""))) {
            speech = speech == null ? more : speech.followedBy(more);
            spoken = true;
        }
    }
}
