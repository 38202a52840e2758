package io.antiphon.gateway.web;

import io.antiphon.messages.ServiceException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads request bodies and enforces their size limits. As controller advice, it also limits every {@code @RequestBody}.
 */
@RestControllerAdvice
public class RequestBodyReader extends RequestBodyAdviceAdapter {

    private final RequestLimitProperties limits;
    private final JsonMapper json;

    RequestBodyReader(RequestLimitProperties limits, JsonMapper json) {
        this.limits = limits;
        this.json = json;
    }

    /** Returns the bytes exactly as they were sent, whatever the content type is. */
    public byte[] readBytes(HttpServletRequest request) throws IOException {
        return read(request.getInputStream(), request.getContentLengthLong(), limits.maxBody(), "max-body");
    }

    public byte[] readUpload(HttpServletRequest request) throws IOException {
        return read(request.getInputStream(), request.getContentLengthLong(), limits.maxPackage(), "max-package");
    }

    public byte[] readStorageBody(HttpServletRequest request) throws IOException {
        return read(
                request.getInputStream(), request.getContentLengthLong(), limits.maxStorageBody(), "max-storage-body");
    }

    public JsonNode parse(byte[] body) {
        try {
            return json.readTree(body);
        } catch (JacksonException e) {
            throw JsonErrorTranslator.translate(e);
        }
    }

    public <T> T bind(JsonNode body, Class<T> type) {
        try {
            return json.treeToValue(body, type);
        } catch (JacksonException e) {
            throw JsonErrorTranslator.translate(e);
        }
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        byte[] body = read(message.getBody(), message.getHeaders().getContentLength(), limits.maxBody(), "max-body");
        return new HttpInputMessage() {
            @Override
            public InputStream getBody() {
                return new ByteArrayInputStream(body);
            }

            @Override
            public HttpHeaders getHeaders() {
                return message.getHeaders();
            }
        };
    }

    private static byte[] read(InputStream in, long declared, DataSize limit, String setting) throws IOException {
        int max = Math.toIntExact(limit.toBytes());
        if (declared <= max) {
            byte[] body = in.readNBytes(declared >= 0 ? (int) declared : max + 1);
            if (body.length <= max) {
                return body;
            }
        }
        throw new ServiceException(
                413,
                "TOO_LARGE",
                "The body is larger than the limit of %d bytes (antiphon.limits.%s).".formatted(max, setting));
    }
}
