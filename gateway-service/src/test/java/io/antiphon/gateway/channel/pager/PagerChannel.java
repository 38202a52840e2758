package io.antiphon.gateway.channel.pager;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.ChannelComponent;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.ChannelSimulation;
import io.antiphon.gateway.channel.ChannelTurn;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.channel.DialogClient;
import io.antiphon.gateway.channel.SkillChannelSettings;
import io.antiphon.gateway.channel.VerifiedWebhookContext;
import io.antiphon.gateway.jwt.TokenVerificationStep;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.gateway.web.RequestIdentifierValidator;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.secrets.Secrets;
import java.time.Duration;
import java.util.Locale;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A complete channel in one file, for an imaginary platform that sends {@code {"pager": "12", "message": "hello"}} with a
 * shared secret in a header. It exists only in the tests, and is the shortest example to copy for a new channel.
 */
@ChannelComponent(name = "pager", title = "Pager")
class PagerChannel implements Channel {

    private static final Duration DEADLINE = Duration.ofSeconds(20);
    private static final DisplayCapabilities TEXT_ONLY = DisplayCapabilities.of(DisplayCapabilities.Part.TEXT);

    private final DialogClient dialog;
    private final RequestBodyReader bodies;

    record PagerSettings(String secret) {}

    PagerChannel(DialogClient dialog, RequestBodyReader bodies) {
        this.dialog = dialog;
        this.bodies = bodies;
    }

    @Override
    public boolean matchesRequest(JsonNode body) {
        return body.has("pager");
    }

    @Override
    public Object validateSettings(JsonNode json) {
        PagerSettings settings = bodies.bind(json, PagerSettings.class);
        RequestIdentifierValidator.requirePrintable("secret", settings.secret(), 200);
        return settings;
    }

    @Override
    public void verify(ChannelWebhookRequest call, SkillChannelSettings settings) {
        String secret = settings.require(PagerSettings.class).secret();
        if (!Secrets.constantTimeEquals(call.header("X-Pager-Secret").orElse(""), secret)) {
            throw TokenVerificationStep.CREDENTIALS.failed("The secret is missing or wrong.");
        }
    }

    @Override
    public ResponseEntity<JsonNode> handle(ChannelWebhookRequest call, VerifiedWebhookContext context) {
        String userId = ChannelJsonFields.requiredText(call.json(), "pager");
        var input = new Input.Text(ChannelJsonFields.requiredText(call.json(), "message"));
        var turn = new Turn(name(), userId, Locale.ROOT, Device.PLAIN, input, null);

        TurnResult result = dialog.takeTurnOrApologize(
                context, new ChannelTurn(turn, ChannelTurn.defaultSession(turn), DEADLINE, null));

        Speech speech = TEXT_ONLY.adapt(result).speech();
        return ResponseEntity.ok(ChannelJsonFields.newObject().put("message", speech == null ? "" : speech.text()));
    }

    @Override
    public Reply simulate(ChannelSimulation simulation) {
        ObjectNode request = ChannelJsonFields.newObject()
                .put("pager", "simulation")
                .put("message", simulation.text().orElse("hello"));
        return TEXT_ONLY.adapt(simulation.sendWebhook(request));
    }
}
