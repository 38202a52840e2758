package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNull;

import io.antiphon.alexa.AlexaRequest;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.ReminderEvent;
import io.antiphon.messages.dialog.AmazonReminderSeen;
import io.antiphon.messages.dialog.TurnOrigin;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Passes on what the real Alexa's reminder events tell, whatever the skill then makes of them. */
@Component
public class AmazonReminderEventForwarder {
    private static final Logger LOG = LoggerFactory.getLogger(AmazonReminderEventForwarder.class);
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final OutboundHttpClient outbound;
    private final TransactionRunner transactions;

    AmazonReminderEventForwarder(OutboundHttpClient outbound, TransactionRunner transactions) {
        this.outbound = outbound;
        this.transactions = transactions;
    }

    public void forward(Turn turn, TurnOrigin origin, UserRef user) {
        if (turn.input() instanceof Input.Event event) {
            ReminderEvent.Type.fromRequestType(event.name())
                    .ifPresent(type -> AmazonApiClient.of(turn, origin.verified(), outbound)
                            .ifPresent(api -> forward(type, requireNonNull(turn.nativeRequest()), api, user)));
        }
    }

    private void forward(ReminderEvent.Type type, JsonNode envelope, AmazonApiClient api, UserRef user) {
        JsonNode body = envelope.at("/request/body");
        String status = type == ReminderEvent.Type.DELETED
                ? AmazonReminderSeen.DELETED
                : body.path("status").stringValueOpt().orElse(null);
        Instant time = new AlexaRequest(envelope).eventTime();
        boolean changesDetails = type == ReminderEvent.Type.CREATED || type == ReminderEvent.Type.UPDATED;
        tokens(body)
                .forEach(token -> transactions.publishInNewTransaction(new AmazonReminderSeen(
                        user, token, status, time, changesDetails ? details(api, token) : null)));
    }

    /** The reference shows the list of a deletion as one string. */
    private static Stream<String> tokens(JsonNode body) {
        JsonNode given = body.has("alertTokens") ? body.path("alertTokens") : body.path("alertToken");
        return (given.isArray()
                        ? given.valueStream().map(token -> token.asString(""))
                        : Stream.of(given.asString("").split("[\\[\\]\",\\s]+")))
                .filter(token -> !token.isBlank());
    }

    private static @Nullable ObjectNode details(AmazonApiClient api, String token) {
        try {
            return api.get(
                            new AlertApiCall(AlertKind.REMINDER, AlertApiCall.Operation.READ, token, null).path(),
                            PATIENCE)
                    .map(answer -> answer.has("trigger") ? answer : answer.at("/alerts/0"))
                    .filter(JsonNode::isObject)
                    .map(JsonNode::asObject)
                    .orElse(null);
        } catch (UncheckedIOException e) {
            LOG.debug("A reminder could not be read from Amazon, so only its status is noted.", e);
            return null;
        }
    }
}
