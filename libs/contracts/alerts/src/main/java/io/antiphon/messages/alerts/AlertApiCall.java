package io.antiphon.messages.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * One call of the Timers or Reminders API, independent of HTTP.
 *
 * @param id the alert's id, or null for an operation on the collection
 */
public record AlertApiCall(
        AlertKind kind,
        Operation operation,
        @Nullable String id,
        @Nullable ObjectNode body) {
    public enum Operation {
        CREATE("POST", ""),
        LIST("GET", ""),
        READ("GET", ""),
        UPDATE("PUT", ""),
        DELETE("DELETE", ""),
        DELETE_ALL("DELETE", ""),
        PAUSE("POST", "/pause"),
        RESUME("POST", "/resume");

        private final String method;
        private final String suffix;

        Operation(String method, String suffix) {
            this.method = method;
            this.suffix = suffix;
        }
    }

    public String method() {
        return operation.method;
    }

    public String path() {
        return kind.path() + (id == null ? "" : "/" + URLEncoder.encode(id, UTF_8)) + operation.suffix;
    }

    public boolean readsOnly() {
        return operation == Operation.LIST || operation == Operation.READ;
    }
}
