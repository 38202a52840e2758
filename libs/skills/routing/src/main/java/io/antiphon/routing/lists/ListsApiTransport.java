package io.antiphon.routing.lists;

import io.antiphon.messages.lists.ListApiCall;
import tools.jackson.databind.JsonNode;

/** The way to whoever keeps a user's lists: lists-service or the test kit. */
@FunctionalInterface
public interface ListsApiTransport {
    /** Gives the answer's body, or throws one of the SDK's two exceptions. */
    JsonNode send(ListApiCall call);
}
