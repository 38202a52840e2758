package io.antiphon.gateway.channel;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.turn.TurnRequestBody;
import io.antiphon.gateway.web.IdempotencyKey;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.InspectTurn;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnOrigin;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;

/** A turn that a skill's owner has made up for one of their own users. A channel plays its platform's part in it. */
public final class ChannelSimulation {
    private final TurnSender.Shared shared;
    private final Channel channel;
    private final SkillChannelSettings skillChannelSettings;
    private final Turn turn;
    private final IdempotencyKey key;
    private final Function<JsonNode, WebhookCall> calls;

    private InspectTurn.@Nullable Inspected inspected;
    private @Nullable JsonNode request;
    private @Nullable JsonNode response;

    ChannelSimulation(
            TurnSender.Shared shared,
            Channel channel,
            SkillChannelSettings skillChannelSettings,
            Turn turn,
            IdempotencyKey key,
            Function<JsonNode, WebhookCall> calls) {
        this.shared = shared;
        this.channel = channel;
        this.skillChannelSettings = skillChannelSettings;
        this.turn = turn;
        this.key = key;
        this.calls = calls;
    }

    public Turn turn() {
        return turn;
    }

    /** Empty for a launch. */
    public Optional<String> text() {
        return switch (turn.input()) {
            case Input.Launch launch -> Optional.empty();
            case Input.Text text -> Optional.of(text.text());
            default ->
                throw ServiceException.invalid(
                        "On %s a simulation takes launch and text only.".formatted(channel.name()));
        };
    }

    /** Empty if the owner has named none. */
    public String languageTag() {
        return turn.locale().equals(Locale.ROOT) ? "" : turn.locale().toLanguageTag();
    }

    /** Puts a request in the platform's own format to the channel's webhook. */
    public TurnResult sendWebhook(JsonNode made) {
        request = made;
        ResponseEntity<JsonNode> answer = channel.handle(
                calls.apply(made),
                TurnSender.simulating(shared, channel, skillChannelSettings, made, key, this::inspect));
        response = requireNonNull(answer).getBody();
        return inspected().result();
    }

    /** For a platform whose own understanding and dialogs we stand in for, so that it has no request to send. */
    public TurnResult takeTurnDirectly(Device device) {
        return inspect(
                new TakeTurn(
                        skillChannelSettings.skill(),
                        turn.withDevice(device),
                        TurnRequestBody.sessionOf(turn),
                        TurnOrigin.NONE),
                shared.limits().deadline());
    }

    /** Notes what the platform would be answered after {@link #takeTurnDirectly}. */
    public void recordResponse(JsonNode json) {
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

        TurnSession session = given.session() instanceof TurnSession.Stored stored
                ? new TurnSession.Stored(null, stored.recognition(), stored.bringsInbox())
                : given.session();
        Turn own = given.turn().withUserId(turn.userId());
        inspected = shared.services()
                .execute(new InspectTurn(new TakeTurn(given.skill(), own, session, given.origin())), key, deadline);
        return inspected.result();
    }
}
