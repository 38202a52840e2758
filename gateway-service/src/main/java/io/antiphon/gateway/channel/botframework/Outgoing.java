package io.antiphon.gateway.channel.botframework;

import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.channel.Line;
import io.antiphon.messages.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Where the activities of one answer go: to the connector, or into the response if the caller asked for that or only simulates. */
final class Outgoing {

    private static final Logger LOG = LoggerFactory.getLogger(Outgoing.class);

    private final Activity answered;
    private final Line line;
    private final Connector connector;
    private final ObjectNode body = Fields.object();
    private final boolean inResponse;
    private int progress;

    Outgoing(Activity answered, Line line, Connector connector) {
        this.answered = answered;
        this.line = line;
        this.connector = connector;
        this.inResponse = line.isSimulation() || answered.expectsReplies();
        if (inResponse) {
            body.putArray("activities");
        }
    }

    ObjectNode body() {
        return body;
    }

    void sendProgress(ObjectNode activity) {
        tryTo(() -> send(activity, "progress " + progress++));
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
            Thread.startVirtualThread(() -> tryTo(() -> send(replies, outcome)));
        }
    }

    ResponseEntity<JsonNode> invokeResponse(int status, @Nullable JsonNode content) {
        if (answered.expectsReplies()) {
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
        activity.set("serviceUrl", answered.json().path("serviceUrl"));
        connector.post(
                line.connection(),
                activity,
                answered.name()
                        .map(id -> answered.conversationId() + " " + id + " " + place)
                        .orElse(null));
    }

    private static void tryTo(Runnable sending) {
        try {
            sending.run();
        } catch (Refusal refusal) {
            LOG.debug("An activity was lost, and the call is answered without it.", refusal);
        }
    }
}
