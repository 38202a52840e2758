package io.antiphon.flow.lists;

import io.antiphon.messages.lists.ListCall;
import tools.jackson.databind.JsonNode;

/** The way to whoever keeps a user's lists: lists-service or the test kit. */
@FunctionalInterface
public interface ListLine {
    /** Gives the answer's body, or throws one of the SDK's two exceptions. */
    JsonNode send(ListCall call);
}
