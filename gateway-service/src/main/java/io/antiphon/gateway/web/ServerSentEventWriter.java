package io.antiphon.gateway.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** A response as server-sent events. It starts with the first of them, so a refusal before that has its own status. */
public record ServerSentEventWriter(HttpServletResponse response) {

    /** The field is a line such as {@code event: reply}. */
    public void send(String field, Object data) throws IOException {
        write(field + "\ndata: " + JsonMapper.shared().writeValueAsString(data) + "\n\n");
    }

    public void keepAlive() throws IOException {
        write(":\n\n");
    }

    private void write(String text) throws IOException {
        if (!response.isCommitted()) {
            response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE + ";charset=UTF-8");
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            // Or nginx would hold the events back until the last.
            response.setHeader("X-Accel-Buffering", "no");
        }
        response.getOutputStream().write(text.getBytes(UTF_8));
        response.flushBuffer();
    }
}
