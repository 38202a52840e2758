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

/** What a remote skill answered, once it has passed the checks that Alexa would make. */
public record SkillResponse(Reply reply, ObjectNode sessionAttributes) {

    private static final int MAX_SPEECH = 8_000;

    /** Throws {@link AlexaFormatException} at the first fault. */
    public static SkillResponse read(JsonNode json, RequestType answered) {
        Field envelope = Field.root(json);
        // Where nobody listens, skills answer with anything from an empty body to an empty response.
        boolean mayBeEmpty = !answered.isHeard();
        if (!mayBeEmpty || envelope.isPresent()) {
            envelope.object();
        }
        Field response = envelope.get("response");
        ObjectNode fields = mayBeEmpty ? response.objectOrEmpty() : response.object();
        if (answered.forbidsSpeech()) {
            Stream.of("outputSpeech", "card", "reprompt")
                    .map(response::get)
                    .filter(Field::isPresent)
                    .findFirst()
                    .ifPresent(field -> {
                        throw field.fault("is not allowed in the response to " + answered.name());
                    });
        }
        return new SkillResponse(
                withWhatItLacks(reply(response), fields),
                envelope.get("sessionAttributes").objectOrEmpty());
    }

    private static Reply reply(Field response) {
        var attachments = new ArrayList<Attachment>();
        if (response.get("card").isPresent()) {
            attachments.add(Cards.read(response.get("card")));
        }
        response.get("directives").elements().forEach(directive -> attachments.add(Directives.read(directive)));
        response.get("reprompt").objectOrEmpty();
        return new Reply(
                speech(response.get("outputSpeech")),
                speech(response.get("reprompt").get("outputSpeech")),
                next(response.get("shouldEndSession")),
                attachments);
    }

    /** Keeps the fields that a reply cannot express exactly, so that the real Alexa gets just what the skill sent. */
    private static Reply withWhatItLacks(Reply reply, ObjectNode original) {
        ObjectNode expressed = Responses.body(reply);
        ObjectNode lacking = original.objectNode();
        original.forEachEntry((name, value) -> {
            if (!value.equals(expressed.get(name))) {
                lacking.set(name, value);
            }
        });
        return lacking.isEmpty() ? reply : reply.with(new Attachment.Native(AlexaSettings.CHANNEL, lacking));
    }

    private static @Nullable Speech speech(Field speech) {
        if (!speech.isPresent()) {
            return null;
        }
        speech.object();
        return switch (speech.get("type").text()) {
            case "PlainText" -> Speech.plain(speech.get("text").text(MAX_SPEECH));
            case "SSML" -> ssml(speech.get("ssml"));
            default -> throw speech.get("type").fault("must be PlainText or SSML");
        };
    }

    private static Speech ssml(Field ssml) {
        try {
            return Speech.ofSsml(ssml.text(MAX_SPEECH));
        } catch (IllegalArgumentException e) {
            throw new AlexaFormatException(ssml.path() + ": " + e.getMessage());
        }
    }

    private static Next next(Field shouldEndSession) {
        JsonNode value = shouldEndSession.node();
        if (value.isMissingNode()) {
            return Next.LINGER;
        }
        // An explicit null means false, and Alexa takes the two words as strings too.
        return switch (value.isNull() ? "false" : value.asString("")) {
            case "true" -> Next.END;
            case "false" -> Next.LISTEN;
            default -> throw shouldEndSession.mustBe("true or false");
        };
    }
}
