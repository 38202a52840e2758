package io.antiphon.gateway.channel.botframework;

import io.antiphon.gateway.channel.JsonFields;
import io.antiphon.gateway.channel.TurnSender;
import io.antiphon.messages.ServiceException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Where the activities of one answer go: to the connector, or into the response if the caller asked for that or only simulates. */
final class ActivitySender {

    private static final Logger LOG = LoggerFactory.getLogger(ActivitySender.class);

    private final IncomingActivity incoming;
    private final TurnSender turnSender;
    private final BotConnectorClient connector;
    private final ObjectNode body = JsonFields.newObject();
    private final boolean inResponse;
    private int progressCount;

    ActivitySender(IncomingActivity answered, TurnSender turnSender, BotConnectorClient connector) {
        this.incoming = answered;
        this.turnSender = turnSender;
        this.connector = connector;
        this.inResponse = turnSender.isSimulation() || answered.expectsReplies();
        if (inResponse) {
            body.putArray("activities");
        }
    }

    ObjectNode responseBody() {
        return body;
    }

    void sendProgress(ObjectNode activity) {
        ignoreFailure(() -> send(activity, "progress " + progressCount++));
    }

    /** A turn that has no outcome yet may get one when the call is retried, and our apology must not stand in for that. */
    void send(List<ObjectNode> replies, boolean outcome) {
        for (int i = 0; i < replies.size(); i++) {
            send(replies.get(i), (outcome ? "reply " : "apology ") + i);
        }
    }

    /** For an invoke, whose own response matters more and is not asked for again. */
    void sendWithoutWaiting(List<ObjectNode> replies, boolean outcome) {
        if (inResponse) {
            send(replies, outcome);
        } else {
            Thread.startVirtualThread(() -> ignoreFailure(() -> send(replies, outcome)));
        }
    }

    ResponseEntity<JsonNode> invokeResponse(int status, @Nullable JsonNode content) {
        if (incoming.expectsReplies()) {
            body.withArrayProperty("activities")
                    .addObject()
                    .put("type", "invokeResponse")
                    .putObject("value")
                    .put("status", status)
                    .set("body", content);
            return ResponseEntity.ok(body);
        }
        return ResponseEntity.status(status).body(content != null ? content : body);
    }

    private void send(ObjectNode activity, String place) {
        if (inResponse) {
            body.withArrayProperty("activities").add(activity);
            return;
        }
        // Whatever a skill's native fields say, our token goes only where Microsoft's token pointed.
        activity.set("serviceUrl", incoming.json().path("serviceUrl"));
        connector.postOnce(
                turnSender.settings(),
                activity,
                incoming.retryId()
                        .map(id -> incoming.conversationId() + " " + id + " " + place)
                        .orElse(null));
    }

    private static void ignoreFailure(Runnable sending) {
        try {
            sending.run();
        } catch (ServiceException serviceException) {
            LOG.debug("An activity was lost, and the call is answered without it.", serviceException);
        }
    }
}
