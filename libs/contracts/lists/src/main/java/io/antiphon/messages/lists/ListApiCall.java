package io.antiphon.messages.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One call of the List API. lists-service handles such calls, and a mirror sends them to its remote.
 *
 * @param part an item's id or, for a page, the status of the items to return
 */
public record ListApiCall(
        Operation operation,
        String listId,
        String part,
        @Nullable String nextToken,
        @Nullable ObjectNode body) {
    public static final String READ = "alexa::household:lists:read";
    public static final String WRITE = "alexa::household:lists:write";

    public static final List<String> SCOPES = List.of(READ, WRITE);

    public enum Operation {
        METADATA("GET", ""),
        CREATE_LIST("POST", ""),
        UPDATE_LIST("PUT", "/{list}"),
        DELETE_LIST("DELETE", "/{list}"),
        PAGE("GET", "/{list}/{part}"),
        CREATE_ITEM("POST", "/{list}/items"),
        READ_ITEM("GET", "/{list}/items/{part}"),
        UPDATE_ITEM("PUT", "/{list}/items/{part}"),
        DELETE_ITEM("DELETE", "/{list}/items/{part}");

        private final String method;
        private final String path;

        Operation(String method, String path) {
            this.method = method;
            this.path = path;
        }

        public ListApiCall toCall(String listId, String part) {
            return new ListApiCall(this, listId, part, null, null);
        }
    }

    public static ListApiCall page(String listId, boolean done, @Nullable String nextToken) {
        return new ListApiCall(Operation.PAGE, listId, done ? "completed" : "active", nextToken, null);
    }

    /** Returns the token in a page's link to the next page. The rest of that link is never used. */
    public static Optional<String> nextToken(JsonNode page) {
        return Pattern.compile("[?&]nextToken=([^&]+)")
                .matcher(page.at("/links/next").asString(""))
                .results()
                .map(found -> URLDecoder.decode(found.group(1).replace("+", "%2B"), UTF_8))
                .findFirst();
    }

    public ListApiCall withBody(ObjectNode json) {
        return new ListApiCall(operation, listId, part, nextToken, json);
    }

    public String method() {
        return operation.method;
    }

    /** Returns the path without a leading slash, as Amazon's links have it. */
    public String path() {
        return "v2/householdlists"
                + operation.path.replace("{list}", urlEncode(listId)).replace("{part}", urlEncode(part))
                + (nextToken == null ? "" : "?nextToken=" + urlEncode(nextToken));
    }

    public boolean readsOnly() {
        return method().equals("GET");
    }

    public String scope() {
        return readsOnly() ? READ : WRITE;
    }

    private static String urlEncode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
