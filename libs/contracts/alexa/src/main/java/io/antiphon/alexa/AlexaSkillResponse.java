package io.antiphon.alexa;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Reply.Next;
import io.antiphon.conversation.Speech;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The response of a remote skill, parsed and validated by the same rules that Alexa applies. */
public record AlexaSkillResponse(Reply reply, ObjectNode sessionAttributes) {

    private static final int MAX_SPEECH = 8_000;

    /** Parses a response envelope. Throws {@link AlexaFormatException} at the first error. */
    public static AlexaSkillResponse read(JsonNode json, AlexaRequestType requestType) {
        JsonNodeWithPath envelope = JsonNodeWithPath.root(json);
        // When no user is listening, skills send anything from an empty body to an empty response object.
        boolean mayBeEmpty = !requestType.isUserListening();
        if (!mayBeEmpty || envelope.isPresent()) {
            envelope.object();
        }
        JsonNodeWithPath response = envelope.get("response");
        ObjectNode fields = mayBeEmpty ? response.objectOrEmpty() : response.object();
        if (requestType.forbidsSpeech()) {
            Stream.of("outputSpeech", "card", "reprompt")
                    .map(response::get)
                    .filter(JsonNodeWithPath::isPresent)
                    .findFirst()
                    .ifPresent(field -> {
                        throw field.error("is not allowed in the response to " + requestType.name());
                    });
        }
        return new AlexaSkillResponse(
                withUnmappedFields(reply(response), fields),
                envelope.get("sessionAttributes").objectOrEmpty());
    }

    private static Reply reply(JsonNodeWithPath response) {
        var attachments = new ArrayList<Attachment>();
        if (response.get("card").isPresent()) {
            attachments.add(AlexaCardMapper.read(response.get("card")));
        }
        response.get("directives")
                .elements()
                .forEach(directive -> attachments.add(AlexaDirectiveMapper.read(directive)));
        response.get("reprompt").objectOrEmpty();
        return new Reply(
                readSpeech(response.get("outputSpeech")),
                readSpeech(response.get("reprompt").get("outputSpeech")),
                readShouldEndSession(response.get("shouldEndSession")),
                attachments);
    }

    /**
     * Attaches the fields that a reply cannot express exactly, so that the real Alexa receives exactly what the skill
     * sent.
     */
    private static Reply withUnmappedFields(Reply reply, ObjectNode original) {
        ObjectNode expressed = AlexaResponseWriter.writeBody(reply);
        ObjectNode lacking = original.objectNode();
        original.forEachEntry((name, value) -> {
            if (!value.equals(expressed.get(name))) {
                lacking.set(name, value);
            }
        });
        return lacking.isEmpty() ? reply : reply.with(new Attachment.Native(AlexaChannelSettings.CHANNEL, lacking));
    }

    private static @Nullable Speech readSpeech(JsonNodeWithPath speech) {
        if (!speech.isPresent()) {
            return null;
        }
        speech.object();
        return switch (speech.get("type").text()) {
            case "PlainText" -> Speech.plain(speech.get("text").text(MAX_SPEECH));
            case "SSML" -> readSsml(speech.get("ssml"));
            default -> throw speech.get("type").error("must be PlainText or SSML");
        };
    }

    private static Speech readSsml(JsonNodeWithPath ssml) {
        try {
            return Speech.ofSsml(ssml.text(MAX_SPEECH));
        } catch (IllegalArgumentException e) {
            throw new AlexaFormatException(ssml.path() + ": " + e.getMessage());
        }
    }

    private static Next readShouldEndSession(JsonNodeWithPath shouldEndSession) {
        JsonNode value = shouldEndSession.node();
        if (value.isMissingNode()) {
            return Next.LINGER;
        }
        // An explicit null means false. Alexa also accepts "true" and "false" as strings.
        return switch (value.isNull() ? "false" : value.asString("")) {
            case "true" -> Next.END;
            case "false" -> Next.LISTEN;
            default -> throw shouldEndSession.typeError("true or false");
        };
    }
}
