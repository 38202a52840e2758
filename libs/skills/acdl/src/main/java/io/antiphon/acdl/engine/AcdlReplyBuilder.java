package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.ResponseWithPayload;
import io.antiphon.apla.AplaDocument;
import io.antiphon.apla.AplaRenderException;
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

/** Builds the reply of one turn from prompts, and records the trace of the engine's decisions. */
final class AcdlReplyBuilder {

    private final LocalizedProgram program;
    private final AcdlState state;
    private final List<Decision> trace = new ArrayList<>();
    private final List<Attachment> attachments = new ArrayList<>();
    private @Nullable Speech speech;
    private @Nullable Speech reprompt;
    private boolean spoken;
    private boolean ends;

    AcdlReplyBuilder(LocalizedProgram program, AcdlState state) {
        this.program = program;
        this.state = state;
    }

    void addDecision(Decision.Kind kind, String subject, String reason, Object source) {
        trace.add(new Decision(kind, subject, reason, source.toString()));
    }

    /** Adds to the trace how the user's answer was taken. */
    void addHeard(String act, String reason) {
        addDecision(Decision.Kind.HEARD, act, reason, "");
    }

    /** Adds a prompt to the reply, and returns the speech to use as its reprompt. */
    Speech say(ResponseWithPayload prompt, JsonNode payload, String reason) {
        Speech said = say(prompt.response(), payload, reason, prompt.at());
        return prompt.followUp() == null ? said : render(prompt.followUp(), payload);
    }

    Speech say(AcdlResponse.Role role, String reason) {
        return skillResponse(role)
                .map(response -> say(response, JsonNodeFactory.instance.objectNode(), reason, ""))
                .orElseGet(() -> sayBuiltIn(
                        role.field(),
                        program.builtInText(role.field()),
                        reason + " The skill has no such response, so the platform's default is used."));
    }

    Speech sayBuiltIn(String name, String text, String reason) {
        addDecision(Decision.Kind.PROMPT, name, reason, "");
        add(Speech.plain(text));
        return Speech.plain(text);
    }

    /** Returns the speech of a skill-level response, without adding it to the reply. */
    Speech speechOf(AcdlResponse.Role role) {
        return skillResponse(role)
                .map(response -> render(response, JsonNodeFactory.instance.objectNode()))
                .orElse(Speech.plain(program.builtInText(role.field())));
    }

    boolean hasSkillResponse(AcdlResponse.Role role) {
        return skillResponse(role).isPresent();
    }

    void repeat(Reply reply) {
        if (reply.speech() != null) {
            add(reply.speech());
        }
        reprompt = reply.reprompt();
        attachments.addAll(reply.attachments());
    }

    /** Sets the reprompt, and returns the reply to use when the question has to be repeated. */
    Reply ask(Speech repeated, boolean yesOrNo) {
        reprompt = repeated;
        Reply question = Reply.ask(repeated).withReprompt(repeated);
        if (yesOrNo) {
            question = question.with(Attachment.QuickReplies.of(program.builtInText("yes"), program.builtInText("no")));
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

    private Optional<AcdlResponse> skillResponse(AcdlResponse.Role role) {
        return Optional.ofNullable(program.settings().responses().get(role))
                .filter(response -> !Localized.bestMatches(response.speech(), program.locale())
                        .isEmpty());
    }

    private Speech say(AcdlResponse response, JsonNode payload, String reason, Object source) {
        Optional<AcdlResponse.Document<AplaDocument>> prompt = choose(response.speech());
        Speech said = render(response, payload);
        addDecision(
                Decision.Kind.PROMPT,
                prompt.map(AcdlResponse.Document::name).orElse(""),
                reason
                        + (prompt.isPresent() && said.equals(Speech.plain(""))
                                ? " The prompt says nothing for this payload: " + payload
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

    private Speech render(AcdlResponse response, JsonNode payload) {
        return choose(response.speech())
                .map(prompt -> {
                    try {
                        return prompt.content().render(payload, program.locale(), random(prompt.path()));
                    } catch (AplaRenderException e) {
                        throw new AplaRenderException(
                                "The prompt %s cannot be said. %s".formatted(prompt.path(), e.getMessage()));
                    }
                })
                .orElse(Speech.plain(""));
    }

    /**
     * Chooses a document for the locale. If there is none, uses one in another language, which is better than silence.
     */
    private <T> Optional<AcdlResponse.Document<T>> choose(List<Localized<AcdlResponse.Document<T>>> all) {
        List<AcdlResponse.Document<T>> best = Localized.bestMatches(all, program.locale());
        return best.isEmpty()
                ? all.stream().findFirst().map(Localized::value)
                : Optional.of(best.get(random("").nextInt(best.size())));
    }

    /** Returns a seeded generator, so that the same conversation always gets the same wording. */
    private RandomGenerator random(String subject) {
        return new SplittableRandom(
                31L * subject.replaceFirst("(?s).*/([^/]+/[^/]+)$", "$1").hashCode() + state.turns);
    }

    private void add(Speech more) {
        if (!more.equals(Speech.plain(""))) {
            speech = speech == null ? more : speech.followedBy(more);
            spoken = true;
        }
    }
}
