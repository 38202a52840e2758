package io.antiphon.dialog.inspection;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * Prepares the requests and responses of one turn for display: converts them to JSON, hides tokens and limits their
 * total size.
 */
final class PayloadRedactor {
    private static final Pattern TOKEN = Pattern.compile("(?i)(api)?access_?token|consentToken|authorization");
    private static final int MAX_TOTAL_BYTES = 2 << 20;

    private final AtomicLong totalBytes = new AtomicLong();

    @Nullable
    JsonNode redact(@Nullable Object value) {
        if (value == null) {
            return null;
        }
        byte[] json = JsonMapper.shared().writeValueAsBytes(value);
        if (totalBytes.addAndGet(json.length) > MAX_TOTAL_BYTES) {
            return StringNode.valueOf("[%d bytes, left out]".formatted(json.length));
        }
        JsonNode copy = JsonMapper.shared().readTree(json);
        hideTokens(copy);
        return copy;
    }

    @Nullable
    JsonNode redactText(String body) {
        try {
            return body.isBlank() ? null : redact(JsonMapper.shared().readTree(body));
        } catch (JacksonException notJson) {
            return redact(body);
        }
    }

    private static void hideTokens(JsonNode json) {
        if (json instanceof ObjectNode object) {
            List.copyOf(object.propertyNames()).stream()
                    .filter(TOKEN.asMatchPredicate())
                    .forEach(name -> object.put(name, "[hidden]"));
        }
        json.forEach(PayloadRedactor::hideTokens);
    }
}
