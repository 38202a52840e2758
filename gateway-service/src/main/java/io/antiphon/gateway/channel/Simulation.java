package io.antiphon.gateway.channel;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.turn.TurnBody;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.dialog.InspectTurn;
import io.antiphon.messages.dialog.Origin;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.Refusal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;

/** A turn that a skill's owner has made up for one of their own users. A channel plays its platform's part in it. */
public final class Simulation {
    private final Line.Shared shared;
    private final Channel channel;
    private final Connection connection;
    private final Turn turn;
    private final IdempotencyKey key;
    private final Function<JsonNode, Webhook> calls;

    private InspectTurn.@Nullable Inspected inspected;
    private @Nullable JsonNode request;
    private @Nullable JsonNode response;

    Simulation(
            Line.Shared shared,
            Channel channel,
            Connection connection,
            Turn turn,
            IdempotencyKey key,
            Function<JsonNode, Webhook> calls) {
        this.shared = shared;
        this.channel = channel;
        this.connection = connection;
        this.turn = turn;
        this.key = key;
        this.calls = calls;
    }

    public Turn turn() {
        return turn;
    }

    /** Empty for a launch. */
    public Optional<String> words() {
        return switch (turn.input()) {
            case Input.Launch launch -> Optional.empty();
            case Input.Text text -> Optional.of(text.text());
            default ->
                throw Refusal.invalid("On %s a simulation takes launch and text only.".formatted(channel.name()));
        };
    }

    /** Empty if the owner has named none. */
    public String languageTag() {
        return turn.locale().equals(Locale.ROOT) ? "" : turn.locale().toLanguageTag();
    }

    /** Puts a request in the platform's own format to the channel's webhook. */
    public TurnResult send(JsonNode made) {
        request = made;
        ResponseEntity<JsonNode> answer = channel.answer(
                calls.apply(made), Line.simulating(shared, channel, connection, made, key, this::inspect));
        response = requireNonNull(answer).getBody();
        return inspected().result();
    }

    /** For a platform whose own understanding and dialogs we stand in for, so that it has no request to send. */
    public TurnResult take(Device device) {
        return inspect(
                new TakeTurn(connection.skill(), turn.withDevice(device), TurnBody.sessionOf(turn), Origin.NONE),
                shared.limits().deadline());
    }

    /** Notes what the platform would be answered after {@link #take}. */
    public void answer(JsonNode json) {
        response = json;
    }

    InspectTurn.Inspected inspected() {
        return requireNonNull(inspected, "The channel has taken no turn");
    }

    @Nullable
    JsonNode request() {
        return request;
    }

    @Nullable
    JsonNode response() {
        return response;
    }

    /** On every channel it is the partner's own user, in the conversation that the turns route has with them. */
    private TurnResult inspect(TakeTurn given, Duration deadline) {

        Session session = given.session() instanceof Session.Stored stored
                ? new Session.Stored(null, stored.recognition(), stored.bringsInbox())
                : given.session();
        Turn own = given.turn().withUserId(turn.userId());
        inspected = shared.services()
                .run(new InspectTurn(new TakeTurn(given.skill(), own, session, given.origin())), key, deadline);
        return inspected.result();
    }
}
