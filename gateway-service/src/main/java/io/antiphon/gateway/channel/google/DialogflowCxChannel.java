package io.antiphon.gateway.channel.google;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.gateway.channel.Channel;
import io.antiphon.gateway.channel.Connection;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.channel.Line;
import io.antiphon.gateway.channel.Simulation;
import io.antiphon.gateway.channel.Webhook;
import io.antiphon.gateway.web.Bodies;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.Refusal;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Component
class DialogflowCxChannel implements Channel {

    private static final int USUAL_TIMEOUT_SECONDS = 5;
    private static final Duration TO_ANSWER = Duration.ofMillis(800);

    private final IdTokens tokens;
    private final Bodies bodies;

    DialogflowCxChannel(IdTokens tokens, Bodies bodies) {
        this.tokens = tokens;
        this.bodies = bodies;
    }

    @Override
    public String name() {
        return "dialogflow-cx";
    }

    @Override
    public boolean recognises(JsonNode body) {
        return body.has("sessionInfo") || body.has("fulfillmentInfo") || body.has("detectIntentResponseId");
    }

    @Override
    public Object checkSettings(JsonNode json) {
        AgentSettings settings = bodies.bind(json, AgentSettings.class).checked();
        if (settings.sessionEntities() != null) {
            throw Refusal.invalid("sessionEntities is a setting of dialogflow-es only.");
        }
        return settings;
    }

    @Override
    public void verify(Webhook call, Connection connection) {
        connection.require(AgentSettings.class).verify(call, tokens);
    }

    @Override
    public ResponseEntity<JsonNode> answer(Webhook call, Line line) {
        JsonNode request = call.json();
        AgentSettings settings = line.connection().settings(AgentSettings.class).orElse(AgentSettings.NONE);
        String session = Fields.required(request, "sessionInfo.session");
        String page = Fields.text(request.at("/pageInfo/currentPage"));
        // A caller's words come as a transcript or as key presses.
        boolean screen = !request.has("transcript")
                && !request.has("dtmfDigits")
                && !request.path("payload").has("telephony");
        Heard heard = heard(request, settings);
        var turn = new Turn(
                name(),
                session,
                Fields.locale(request.path("languageCode")),
                screen ? Device.SCREEN : Device.PLAIN,
                heard.input(),
                null);
        TurnResult result = line.takeOrApologise(heard.toInbound(
                turn,
                session,
                Duration.ofSeconds(requireNonNullElse(settings.timeoutSeconds(), USUAL_TIMEOUT_SECONDS))
                        .minus(TO_ANSWER),
                Fields.first(request.path("detectIntentResponseId"))
                        .map(id -> id + " " + page)
                        .orElse(null)));

        ObjectNode response = Fields.object();
        response.putObject("fulfillmentResponse")
                .set("messages", CxMessages.of(result, screen, !Objects.equals(settings.richContent(), false)));
        response.putObject("sessionInfo").putObject("parameters").put(CxMessages.LISTENING, heard.listensAfter(result));
        Fields.withNative(response, result.reply(), name());
        boolean goesElsewhere = response.has("targetPage") || response.has("targetFlow");
        if (!goesElsewhere
                && result.reply().next() == Reply.Next.END
                && result.error() == null
                && !Objects.equals(settings.endSession(), false)) {
            response.put("targetPage", "END_SESSION");
        }
        expand(response, "targetPage", page, "/pages/");
        expand(response, "targetFlow", page, "/flows/");
        return ResponseEntity.ok(response);
    }

    /** As an agent that leaves all words to us, behind Dialogflow Messenger. */
    @Override
    public Reply simulate(Simulation simulation) {
        ObjectNode request = Fields.object().put("languageCode", simulation.languageTag());
        request.putObject("sessionInfo").put("session", "projects/simulation/locations/global/agents/1/sessions/1");
        simulation
                .words()
                .ifPresentOrElse(words -> request.put("text", words), () -> request.put("triggerEvent", "WELCOME"));
        return CxMessages.SCREEN.fit(simulation.send(request));
    }

    /** The session's parameters fill slots as they fill CX's own forms. Those of this turn go first. */
    private static Heard heard(JsonNode request, AgentSettings settings) {
        Map<String, JsonNode> parameters = Parameters.in(request.at("/sessionInfo/parameters"), "");
        parameters.remove(CxMessages.LISTENING);
        Fields.each(request.at("/pageInfo/formInfo/parameterInfo"))
                .filter(field -> field.hasNonNull("value")
                        && !Fields.text(field.path("state")).equals("INVALID"))
                .forEach(field -> parameters.put(Fields.text(field.path("displayName")), field.path("value")));
        parameters.putAll(Parameters.in(request.at("/intentInfo/parameters"), "/resolvedValue"));
        return Heard.named(
                Fields.text(request.at("/fulfillmentInfo/tag")),
                Fields.first(request.path("triggerEvent"), request.at("/intentInfo/displayName"))
                        .orElse(""),
                Parameters.slots(parameters),
                Fields.first(request.path("text"), request.path("transcript"), request.path("dtmfDigits"))
                        .orElse(""),
                settings.intents());
    }

    /** A skill names a page or flow by its id alone, and CX wants the path, which is like that of the current page. */
    private static void expand(ObjectNode response, String field, String currentPage, String collection) {
        String target = Fields.text(response.path(field));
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
