package io.antiphon.routing.lists;

import io.antiphon.messages.lists.ListApiCall;
import tools.jackson.databind.JsonNode;

/** Sends calls of the List API to the system that stores a user's lists: lists-service or the test kit. */
@FunctionalInterface
public interface ListsApiTransport {
    /** Returns the response body, or throws the SDK's {@code ListException} or {@code PermissionNeededException}. */
    JsonNode send(ListApiCall call);
}
