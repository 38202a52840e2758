package io.antiphon.gateway.channel.botframework;

import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.VerifiedWebhookContext;
import io.antiphon.messages.ServiceException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Sends the activities that answer one incoming activity. They are posted to the connector, or collected in the HTTP
 * response if the caller expects replies there or the request is a simulation.
 */
final class ActivitySender {

    private static final Logger LOG = LoggerFactory.getLogger(ActivitySender.class);

    private final IncomingActivity incoming;
    private final VerifiedWebhookContext context;
    private final BotConnectorClient connector;
    private final ObjectNode body = ChannelJsonFields.newObject();
    private final boolean inResponse;
    private int progressCount;

    ActivitySender(IncomingActivity incoming, VerifiedWebhookContext context, BotConnectorClient connector) {
        this.incoming = incoming;
        this.context = context;
        this.connector = connector;
        this.inResponse = context.isSimulation() || incoming.expectsReplies();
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

    /**
     * Sends the replies. If the turn had no result, they are an apology. A retry of the request may still produce the
     * real reply, so an apology has a different idempotency key.
     */
    void send(List<ObjectNode> replies, boolean hasResult) {
        for (int i = 0; i < replies.size(); i++) {
            send(replies.get(i), (hasResult ? "reply " : "apology ") + i);
        }
    }

    /**
     * Sends in the background. The HTTP response to an invoke activity is more important than the replies, and is never
     * retried.
     */
    void sendWithoutWaiting(List<ObjectNode> replies, boolean hasResult) {
        if (inResponse) {
            send(replies, hasResult);
        } else {
            Thread.startVirtualThread(() -> ignoreFailure(() -> send(replies, hasResult)));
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

    private void send(ObjectNode activity, String position) {
        if (inResponse) {
            body.withArrayProperty("activities").add(activity);
            return;
        }
        // The bot's token may go only to the URL that Microsoft signed, even if the skill's native fields name another
        // URL.
        activity.set("serviceUrl", incoming.json().path("serviceUrl"));
        connector.postOnce(
                context.settings(),
                activity,
                incoming.retryId()
                        .map(id -> incoming.conversationId() + " " + id + " " + position)
                        .orElse(null));
    }

    private static void ignoreFailure(Runnable sending) {
        try {
            sending.run();
        } catch (ServiceException error) {
            LOG.debug("An activity could not be posted. The request is answered without it.", error);
        }
    }
}
