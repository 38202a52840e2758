package io.antiphon.alexa;

import io.antiphon.conversation.Attachment.Native;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Reply.Next;
import io.antiphon.conversation.Speech;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a reply as the response envelope that Alexa expects. */
public final class AlexaResponseWriter {

    static final List<String> USER_FACING_FIELDS = List.of("outputSpeech", "card", "reprompt", "shouldEndSession");

    private AlexaResponseWriter() {}

    /** Writes the whole envelope. {@code sessionAttributes} is null outside a session. */
    public static ObjectNode write(Reply reply, @Nullable ObjectNode sessionAttributes, AlexaRequestType requestType) {
        ObjectNode response = writeBody(reply);
        if (!requestType.isUserListening()) {
            response.remove(USER_FACING_FIELDS);
        }
        if (requestType.equals(AlexaRequestType.CAN_FULFILL) && !response.has("canFulfillIntent")) {
            response.putObject("canFulfillIntent").put("canFulfill", "NO");
        }
        ObjectNode envelope = JsonNodeFactory.instance.objectNode().put("version", "1.0");
        if (sessionAttributes != null) {
            envelope.set("sessionAttributes", sessionAttributes);
        }
        return envelope.set("response", response);
    }

    /** Writes only the envelope's {@code response} object. */
    public static ObjectNode writeBody(Reply reply) {
        ObjectNode response = JsonNodeFactory.instance.objectNode();
        if (reply.speech() != null) {
            write(reply.speech(), response.putObject("outputSpeech"));
        }
        if (reply.reprompt() != null) {
            write(reply.reprompt(), response.putObject("reprompt").putObject("outputSpeech"));
        }
        AlexaCardMapper.write(reply).ifPresent(card -> response.set("card", card));
        reply.attachments().stream()
                .flatMap(attachment -> AlexaDirectiveMapper.write(attachment).stream())
                .forEach(directive -> response.withArrayProperty("directives").add(directive));
        if (reply.next() != Next.LINGER) {
            response.put("shouldEndSession", reply.next() == Next.END);
        }
        reply.all(Native.class).stream()
                .filter(own -> own.channel().equals(AlexaChannelSettings.CHANNEL))
                .forEach(own -> response.setAll(own.fields()));
        return response;
    }

    private static void write(Speech speech, ObjectNode json) {
        if (speech.ssml() == null) {
            json.put("type", "PlainText").put("text", speech.text());
        } else {
            json.put("type", "SSML").put("ssml", speech.ssml());
        }
    }
}
