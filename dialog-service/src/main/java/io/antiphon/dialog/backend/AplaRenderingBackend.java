package io.antiphon.dialog.backend;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.apla.AplaDocument;
import io.antiphon.apla.AplaRenderException;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Wraps a skill's backend, and renders the APL for Audio documents in its replies as speech. It does this on every
 * channel except Alexa, which plays such documents itself.
 */
public final class AplaRenderingBackend implements SkillBackend {
    private static final String DIRECTIVE = "Alexa.Presentation.APLA.RenderDocument";
    private static final String LINK_PREFIX = "doc://alexa/apla/documents/";

    private final SkillBackend skill;
    private final Map<String, String> savedDocuments;

    /**
     * Wraps the given backend.
     *
     * @param savedDocuments the JSON of the documents in the skill's package, by the name that a directive links to
     */
    public AplaRenderingBackend(SkillBackend skill, Map<String, String> savedDocuments) {
        this.skill = skill;
        this.savedDocuments = savedDocuments;
    }

    @Override
    public Answer call(SkillCall call) throws SkillFailedException {
        Answer answer = skill.call(call);
        if (answer.reply().attachments().isEmpty() || call.turn().channel().equals(AlexaChannelSettings.CHANNEL)) {
            return answer;
        }
        return new Answer(
                withRenderedDocuments(answer.reply(), call.turn().locale()), answer.attributes(), answer.skillData());
    }

    private Reply withRenderedDocuments(Reply reply, Locale locale) throws SkillFailedException {
        List<JsonNode> directives = reply.all(Attachment.Directive.class).stream()
                .<JsonNode>map(Attachment.Directive::json)
                .toList();
        // Reply has no field for a reprompt's directives, so they are kept in the native fields for Alexa.
        List<JsonNode> repromptDirectives = reply.all(Attachment.Native.class).stream()
                .filter(part -> part.channel().equals(AlexaChannelSettings.CHANNEL))
                .flatMap(part -> part.fields().at("/reprompt/directives").valueStream())
                .toList();
        return new Reply(
                withDocuments(reply.speech(), directives, locale),
                withDocuments(reply.reprompt(), repromptDirectives, locale),
                reply.next(),
                reply.attachments().stream()
                        .filter(each -> !(each instanceof Attachment.Directive raw && isApla(raw.json())))
                        .toList());
    }

    /**
     * As on Alexa, the speech comes before the documents. If there is speech, a document that cannot be rendered is
     * skipped.
     */
    private @Nullable Speech withDocuments(@Nullable Speech speech, List<JsonNode> directives, Locale locale)
            throws SkillFailedException {
        Speech all = speech;
        for (JsonNode directive :
                directives.stream().filter(AplaRenderingBackend::isApla).toList()) {
            try {
                Speech rendered = render(directive, locale);
                all = all == null ? rendered : all.followedBy(rendered);
            } catch (SkillFailedException e) {
                if (speech == null) {
                    throw e;
                }
            }
        }
        return all;
    }

    private Speech render(JsonNode directive, Locale locale) throws SkillFailedException {
        var findings = new FindingCollector();
        try {
            Speech speech = SourceFile.parse("document.json", json(directive.path("document")), findings)
                    .map(AplaDocument::read)
                    .map(document ->
                            document.render(directive.path("datasources"), locale, ThreadLocalRandom.current()))
                    .orElse(Speech.plain(""));
            if (findings.hasErrors() && speech.text().isEmpty()) {
                throw renderingError(findings.sorted().getFirst().message());
            }
            return speech;
        } catch (AplaRenderException e) {
            throw renderingError(String.valueOf(e.getMessage()));
        }
    }

    private String json(JsonNode document) throws SkillFailedException {
        if (!document.path("type").asString("").equals("Link")) {
            return document.toString();
        }
        String name = document.path("src").asString("").replace(LINK_PREFIX, "");
        String saved = savedDocuments.get(name);
        if (saved == null) {
            throw renderingError(
                    "The package has no document '%1$s'. Save it from Amazon's console as skill-package/response/prompts/%1$s/document.json."
                            .formatted(name));
        }
        return saved;
    }

    private static boolean isApla(JsonNode directive) {
        return directive.path("type").asString("").equals(DIRECTIVE);
    }

    private static SkillFailedException renderingError(String reason) {
        return SkillFailedException.invalid("The APLA document cannot be spoken. " + reason);
    }
}
