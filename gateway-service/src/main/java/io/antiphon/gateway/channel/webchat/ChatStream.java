package io.antiphon.gateway.channel.webchat;

import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.web.EventStream;
import io.antiphon.messages.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A turn's answer as server-sent events. */
final class ChatStream {

    private final EventStream stream;
    private int progress;

    ChatStream(HttpServletResponse response) {
        this.stream = new EventStream(response);
    }

    boolean hasStarted() {
        return progress > 0;
    }

    void progress(Speech speech) {
        progress++;
        send("progress", Fields.object().put("text", speech.text()).put("ssml", speech.toSsml()));
    }

    /** A retry gets the stored answer, whose progressive responses nobody is saying any more. */
    void reply(List<Speech> allProgress, JsonNode answer) {
        allProgress.stream().skip(progress).forEach(this::progress);
        send("reply", answer);
    }

    void error(Refusal refusal) {
        send("error", Map.of("status", refusal.status(), "code", refusal.code(), "detail", refusal.getMessage()));
    }

    private void send(String event, Object data) {
        try {
            stream.send("event: " + event, data);
        } catch (IOException browserLeft) {
            // The turn runs to its end all the same, and a retry with the same key gets its answer.
        }
    }
}
