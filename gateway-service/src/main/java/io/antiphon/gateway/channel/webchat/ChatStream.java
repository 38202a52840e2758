package io.antiphon.gateway.channel.webchat;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.messaging.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A turn's answer as server-sent events. It starts with the first of them, so a refusal before that has its own status. */
final class ChatStream {

    private final HttpServletResponse response;
    private int progress;

    ChatStream(HttpServletResponse response) {
        this.response = response;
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
        if (!response.isCommitted()) {
            response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE + ";charset=UTF-8");
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            // Or nginx would hold the events back until the last.
            response.setHeader("X-Accel-Buffering", "no");
        }
        try {
            response.getOutputStream()
                    .write(("event: " + event + "\ndata: " + JsonMapper.shared().writeValueAsString(data) + "\n\n")
                            .getBytes(UTF_8));
            response.flushBuffer();
        } catch (IOException browserLeft) {
            // The turn runs to its end all the same, and a retry with the same key gets its answer.
        }
    }
}
