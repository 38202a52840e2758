package io.antiphon.gateway.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes server-sent events. The response starts with the first event, so an error before that still gets its own HTTP
 * status.
 */
public record ServerSentEventWriter(HttpServletResponse response) {

    /** Sends one event. The {@code field} parameter is a line such as {@code event: reply}. */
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
            // Without this header, nginx would buffer the events until the response ends.
            response.setHeader("X-Accel-Buffering", "no");
        }
        response.getOutputStream().write(text.getBytes(UTF_8));
        response.flushBuffer();
    }
}
