package io.antiphon.gateway.channel.webchat;

import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.web.ServerSentEventWriter;
import io.antiphon.messages.ServiceException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Writes a turn's progressive responses and its reply as server-sent events. */
final class WebChatEventStream {

    private final ServerSentEventWriter stream;
    private int progressCount;

    WebChatEventStream(HttpServletResponse response) {
        this.stream = new ServerSentEventWriter(response);
    }

    boolean hasStarted() {
        return progressCount > 0;
    }

    void sendProgress(Speech speech) {
        progressCount++;
        send(
                "progress",
                ChannelJsonFields.newObject().put("text", speech.text()).put("ssml", speech.toSsml()));
    }

    /**
     * A retry gets the stored result and no live progress, so the progressive responses that were not sent yet are sent
     * first.
     */
    void sendReply(List<Speech> allProgress, JsonNode answer) {
        allProgress.stream().skip(progressCount).forEach(this::sendProgress);
        send("reply", answer);
    }

    void sendError(ServiceException error) {
        send("error", Map.of("status", error.status(), "code", error.code(), "detail", error.getMessage()));
    }

    private void send(String event, Object data) {
        try {
            stream.send("event: " + event, data);
        } catch (IOException browserLeft) {
            // The turn still runs to its end, and a retry with the same idempotency key gets its result.
        }
    }
}
