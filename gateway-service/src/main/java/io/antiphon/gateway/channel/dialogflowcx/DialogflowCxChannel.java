package io.antiphon.gateway.channel.dialogflowcx;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.ChannelComponent;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.ChannelSimulation;
import io.antiphon.gateway.channel.ChannelWebhookRequest;
import io.antiphon.gateway.channel.DialogClient;
import io.antiphon.gateway.channel.SkillChannelSettings;
import io.antiphon.gateway.channel.VerifiedWebhookContext;
import io.antiphon.gateway.google.DialogflowSettings;
import io.antiphon.gateway.google.GoogleIdTokenVerifier;
import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.gateway.google.GoogleParameterParser;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TurnResult;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The channel for the webhook of a Dialogflow CX agent. */
@ChannelComponent(name = "dialogflow-cx", title = "Dialogflow CX")
class DialogflowCxChannel implements Channel {

    private static final int DEFAULT_TIMEOUT_SECONDS = 5;
    private static final Duration RESPONSE_MARGIN = Duration.ofMillis(800);

    private final DialogClient dialog;
    private final GoogleIdTokenVerifier tokens;
    private final RequestBodyReader bodies;

    DialogflowCxChannel(DialogClient dialog, GoogleIdTokenVerifier tokens, RequestBodyReader bodies) {
        this.dialog = dialog;
        this.tokens = tokens;
        this.bodies = bodies;
    }

    @Override
    public boolean matchesRequest(JsonNode body) {
        return body.has("sessionInfo") || body.has("fulfillmentInfo") || body.has("detectIntentResponseId");
    }

    @Override
    public Object validateSettings(JsonNode json) {
        DialogflowSettings settings =
                bodies.bind(json, DialogflowSettings.class).validated();
        if (settings.sessionEntities() != null) {
            throw ServiceException.invalid("sessionEntities is a setting of dialogflow-es only.");
        }
        return settings;
    }

    @Override
    public void verify(ChannelWebhookRequest call, SkillChannelSettings channelSettings) {
        channelSettings.require(DialogflowSettings.class).verify(call, tokens);
    }

    @Override
    public ResponseEntity<JsonNode> handle(ChannelWebhookRequest call, VerifiedWebhookContext context) {
        JsonNode request = call.json();
        DialogflowSettings settings =
                context.settings().find(DialogflowSettings.class).orElse(DialogflowSettings.NONE);
        String session = ChannelJsonFields.requiredText(request, "sessionInfo.session");
        String page = ChannelJsonFields.text(request.at("/pageInfo/currentPage"));
        // On a phone call, the user's words arrive as a transcript or as key presses.
        boolean screen = !request.has("transcript")
                && !request.has("dtmfDigits")
                && !request.path("payload").has("telephony");
        GoogleInput input = toInput(request, settings);
        var turn = new Turn(
                name(),
                session,
                ChannelJsonFields.firstLocale(request.path("languageCode")),
                screen ? Device.SCREEN : Device.PLAIN,
                input.input(),
                null);
        TurnResult result = dialog.takeTurnOrApologize(
                context,
                input.toChannelTurn(
                        turn,
                        session,
                        Duration.ofSeconds(requireNonNullElse(settings.timeoutSeconds(), DEFAULT_TIMEOUT_SECONDS))
                                .minus(RESPONSE_MARGIN),
                        ChannelJsonFields.firstText(request.path("detectIntentResponseId"))
                                .map(id -> id + " " + page)
                                .orElse(null)));

        ObjectNode response = ChannelJsonFields.newObject();
        response.putObject("fulfillmentResponse")
                .set(
                        "messages",
                        DialogflowCxRenderer.render(result, screen, !Objects.equals(settings.richContent(), false)));
        response.putObject("sessionInfo")
                .putObject("parameters")
                .put(DialogflowCxRenderer.LISTENING_PARAMETER, input.listensAfter(result));
        ChannelJsonFields.mergeNativeFields(response, result.reply(), name());
        boolean goesElsewhere = response.has("targetPage") || response.has("targetFlow");
        if (!goesElsewhere
                && result.reply().next() == Reply.Next.END
                && result.error() == null
                && !Objects.equals(settings.endSession(), false)) {
            response.put("targetPage", "END_SESSION");
        }
        expandToPath(response, "targetPage", page, "/pages/");
        expandToPath(response, "targetFlow", page, "/flows/");
        return ResponseEntity.ok(response);
    }

    /** Simulates an agent that passes all text to Antiphon, and that is called by Dialogflow Messenger. */
    @Override
    public Reply simulate(ChannelSimulation simulation) {
        ObjectNode request = ChannelJsonFields.newObject().put("languageCode", simulation.languageTag());
        request.putObject("sessionInfo").put("session", "projects/simulation/locations/global/agents/1/sessions/1");
        simulation
                .text()
                .ifPresentOrElse(words -> request.put("text", words), () -> request.put("triggerEvent", "WELCOME"));
        return DialogflowCxRenderer.SCREEN.adapt(simulation.sendWebhook(request));
    }

    /** Session parameters fill slots, just as they fill CX's own forms. The parameters of this turn take precedence. */
    private static GoogleInput toInput(JsonNode request, DialogflowSettings settings) {
        Map<String, JsonNode> parameters = GoogleParameterParser.valuesAt(request.at("/sessionInfo/parameters"), "");
        parameters.remove(DialogflowCxRenderer.LISTENING_PARAMETER);
        ChannelJsonFields.elements(request.at("/pageInfo/formInfo/parameterInfo"))
                .filter(field -> field.hasNonNull("value")
                        && !ChannelJsonFields.text(field.path("state")).equals("INVALID"))
                .forEach(field ->
                        parameters.put(ChannelJsonFields.text(field.path("displayName")), field.path("value")));
        parameters.putAll(GoogleParameterParser.valuesAt(request.at("/intentInfo/parameters"), "/resolvedValue"));
        return GoogleInput.fromIntentNames(
                ChannelJsonFields.text(request.at("/fulfillmentInfo/tag")),
                ChannelJsonFields.firstText(request.path("triggerEvent"), request.at("/intentInfo/displayName"))
                        .orElse(""),
                GoogleParameterParser.toSlots(parameters),
                ChannelJsonFields.firstText(
                                request.path("text"), request.path("transcript"), request.path("dtmfDigits"))
                        .orElse(""),
                settings.intents());
    }

    /**
     * A skill names a page or flow by its id, but CX needs the full path. The path is derived from the current page's
     * path.
     */
    private static void expandToPath(ObjectNode response, String field, String currentPage, String collection) {
        String target = ChannelJsonFields.text(response.path(field));
        if (target.isEmpty() || target.contains("/")) {
            return;
        }
        int at = currentPage.lastIndexOf(collection);
        if (at < 0) {
            response.remove(field);
        } else {
            response.put(field, currentPage.substring(0, at) + collection + target);
        }
    }
}
