package io.antiphon.dialog.backend;

import static java.util.Objects.requireNonNull;

import io.antiphon.alexa.AlexaRequest;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertApiCall;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.ReminderEvent;
import io.antiphon.messages.dialog.AmazonReminderStateReported;
import io.antiphon.messages.dialog.ChannelTurnData;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.outbound.OutboundHttpClient;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Publishes the reminder events of the real Alexa for alerts-service, whether or not the skill then handles them. */
@Component
public class AmazonReminderEventForwarder {
    private static final Logger LOG = LoggerFactory.getLogger(AmazonReminderEventForwarder.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(1);

    private final OutboundHttpClient outbound;
    private final TransactionRunner transactions;

    AmazonReminderEventForwarder(OutboundHttpClient outbound, TransactionRunner transactions) {
        this.outbound = outbound;
        this.transactions = transactions;
    }

    public void forward(Turn turn, ChannelTurnData origin, UserRef user) {
        if (!(turn.input() instanceof Input.Event event)) {
            return;
        }
        Optional<ReminderEvent.Type> type = ReminderEvent.Type.fromRequestType(event.name());
        Optional<AmazonApiClient> api = AmazonApiClient.of(turn, origin.verified(), outbound);
        if (type.isPresent() && api.isPresent()) {
            forward(type.get(), requireNonNull(turn.nativeRequest()), api.get(), user);
        }
    }

    private void forward(ReminderEvent.Type type, JsonNode envelope, AmazonApiClient api, UserRef user) {
        JsonNode body = envelope.at("/request/body");
        String status = type == ReminderEvent.Type.DELETED
                ? AmazonReminderStateReported.DELETED
                : body.path("status").stringValueOpt().orElse(null);
        Instant time = new AlexaRequest(envelope).eventTime();
        boolean changesDetails = type == ReminderEvent.Type.CREATED || type == ReminderEvent.Type.UPDATED;
        alertTokens(body)
                .forEach(token -> transactions.publishInNewTransaction(new AmazonReminderStateReported(
                        user, token, status, time, changesDetails ? fetchDetails(api, token) : null)));
    }

    /** Amazon's reference shows the tokens of a deletion as a list inside one string, so that form is accepted too. */
    private static Stream<String> alertTokens(JsonNode body) {
        JsonNode given = body.has("alertTokens") ? body.path("alertTokens") : body.path("alertToken");
        return (given.isArray()
                        ? given.valueStream().map(token -> token.asString(""))
                        : Stream.of(given.asString("").split("[\\[\\]\",\\s]+")))
                .filter(token -> !token.isBlank());
    }

    private static @Nullable ObjectNode fetchDetails(AmazonApiClient api, String token) {
        try {
            return api.get(
                            new AlertApiCall(AlertKind.REMINDER, AlertApiCall.Operation.READ, token, null).path(),
                            TIMEOUT)
                    .map(answer -> answer.has("trigger") ? answer : answer.at("/alerts/0"))
                    .filter(JsonNode::isObject)
                    .map(JsonNode::asObject)
                    .orElse(null);
        } catch (UncheckedIOException e) {
            LOG.debug("A reminder could not be read from Amazon, so only its status is recorded.", e);
            return null;
        }
    }
}
