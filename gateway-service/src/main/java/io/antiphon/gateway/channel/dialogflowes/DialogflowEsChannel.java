package io.antiphon.gateway.channel.dialogflowes;

import io.antiphon.conversation.DynamicEntities;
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
import io.antiphon.gateway.google.ActionsV2Request;
import io.antiphon.gateway.google.DialogflowSettings;
import io.antiphon.gateway.google.GoogleIdTokenVerifier;
import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.gateway.google.GoogleParameterParser;
import io.antiphon.gateway.web.RequestBodyReader;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TurnResult;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The channel for the webhook of a Dialogflow ES agent. A {@link DialogflowEsIntegration} renders the reply for the
 * platform behind the agent.
 */
@ChannelComponent(name = "dialogflow-es", title = "Dialogflow ES")
class DialogflowEsChannel implements Channel {

    /** Dialogflow waits 5 seconds for a response, or 10 seconds if the request comes from the Assistant. */
    private static final Duration DEADLINE = Duration.ofMillis(4_200);

    private static final Duration ASSISTANT_DEADLINE = Duration.ofSeconds(9);

    /**
     * This context is active while the skill waits for an answer, so that an agent can pass only those answers to the
     * skill.
     */
    private static final String LISTENING_CONTEXT = "antiphon";

    /** For an event, Dialogflow puts the event's name in the query text. */
    private static final Pattern WELCOME_EVENT = Pattern.compile("([A-Z_]+_)?WELCOME");

    private final DialogClient dialog;
    private final GoogleIdTokenVerifier tokens;
    private final RequestBodyReader bodies;

    DialogflowEsChannel(DialogClient dialog, GoogleIdTokenVerifier tokens, RequestBodyReader bodies) {
        this.dialog = dialog;
        this.tokens = tokens;
        this.bodies = bodies;
    }

    @Override
    public boolean matchesRequest(JsonNode body) {
        return body.has("queryResult");
    }

    @Override
    public Object validateSettings(JsonNode json) {
        DialogflowSettings settings =
                bodies.bind(json, DialogflowSettings.class).validated();
        if (settings.endSession() != null || settings.richContent() != null || settings.timeoutSeconds() != null) {
            throw ServiceException.invalid(
                    "endSession, richContent and timeoutSeconds are settings of dialogflow-cx only.");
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
        if (!request.path("queryResult").isObject()) {
            throw ServiceException.invalid(
                    "The body is not a webhook request of Dialogflow ES v2: it has no queryResult object.");
        }
        DialogflowSettings settings =
                context.settings().find(DialogflowSettings.class).orElse(DialogflowSettings.NONE);
        String session = ChannelJsonFields.requiredText(request, "session");
        DialogflowEsIntegration integration = DialogflowEsIntegration.forRequest(request);
        ActionsV2Request assistant = integration instanceof GoogleAssistantIntegration google ? google.request() : null;
        GoogleInput input =
                integration.event().orElseGet(() -> toInput(request.path("queryResult"), assistant, settings));
        var turn = new Turn(
                name(),
                integration.userId().orElse(session),
                locale(request),
                integration.device(),
                input.input(),
                null);
        TurnResult result = assistant != null && assistant.isHealthCheck()
                ? ActionsV2Request.HEALTH_CHECK_RESULT
                : dialog.takeTurnOrApologize(
                        context,
                        input.toChannelTurn(
                                        turn,
                                        session,
                                        assistant == null ? DEADLINE : ASSISTANT_DEADLINE,
                                        ChannelJsonFields.firstText(request.path("responseId"))
                                                .orElse(null))
                                .withAccessToken(assistant == null ? null : assistant.accessToken()));

        ObjectNode response = ChannelJsonFields.newObject();
        boolean listens = input.listensAfter(result);
        integration.render(result, listens, response);
        if (result.entities() != null && !Objects.equals(settings.sessionEntities(), false)) {
            addEntities(result.entities(), session, response);
        }
        addContexts(session, listens, ChannelJsonFields.mergeNativeFields(response, result.reply(), name()));
        return ResponseEntity.ok(response);
    }

    /** Simulates an agent that passes all text to Antiphon, and that is called by a partner's own client. */
    @Override
    public Reply simulate(ChannelSimulation simulation) {
        ObjectNode request = ChannelJsonFields.newObject().put("session", "projects/simulation/agent/sessions/1");
        request.putObject("queryResult")
                .put("queryText", simulation.text().orElse("WELCOME"))
                .put("languageCode", simulation.languageTag())
                .putObject("intent")
                .put(
                        "displayName",
                        simulation.text().isPresent() ? "Default Fallback Intent" : "Default Welcome Intent");
        return GenericIntegration.DISPLAY.adapt(simulation.sendWebhook(request));
    }

    private static GoogleInput toInput(
            JsonNode query, @Nullable ActionsV2Request assistant, DialogflowSettings settings) {
        String words = ChannelJsonFields.text(query.path("queryText"));
        String intent = ChannelJsonFields.firstText(query.at("/intent/displayName"), query.path("action"))
                .orElse("");
        if (WELCOME_EVENT.matcher(words).matches()) {
            return GoogleInput.LAUNCH;
        }
        if (ChannelJsonFields.text(query.path("action")).equals("input.welcome")) {
            return GoogleInput.greeting(words);
        }
        boolean fallback = query.at("/intent/isFallback").asBoolean(false) || GoogleInput.isFallback(intent);
        Map<String, JsonNode> parameters = GoogleParameterParser.valuesAt(query.path("parameters"), "");
        if (assistant != null && assistant.isHelperResult()) {
            parameters.putAll(assistant.arguments());
            return fallback
                    ? assistant.toInput(settings.intents())
                    : GoogleInput.fromIntentNames(
                            "", intent, GoogleParameterParser.toSlots(parameters), "", settings.intents());
        }
        return GoogleInput.fromIntentNames(
                "", fallback ? "" : intent, GoogleParameterParser.toSlots(parameters), words, settings.intents());
    }

    /**
     * The agent may report only a language. The Assistant's locale is preferred if it has the same language, because it
     * includes the country.
     */
    private static Locale locale(JsonNode request) {
        Locale agents = ChannelJsonFields.firstLocale(request.at("/queryResult/languageCode"));
        Locale users = ChannelJsonFields.firstLocale(request.at("/originalDetectIntentRequest/payload/user/locale"));
        return agents.equals(Locale.ROOT) || users.getLanguage().equals(agents.getLanguage()) ? users : agents;
    }

    private static void addEntities(DynamicEntities entities, String session, ObjectNode response) {
        entities.types().forEach((type, entries) -> {
            if (type.startsWith("AMAZON.") || entries.isEmpty()) {
                return;
            }
            ArrayNode all = response.withArrayProperty("sessionEntityTypes")
                    .addObject()
                    .put("name", session + "/entityTypes/" + type)
                    .put("entityOverrideMode", "ENTITY_OVERRIDE_MODE_SUPPLEMENT")
                    .putArray("entities");
            entries.forEach(entry -> entry.synonyms()
                    .forEach(all.addObject()
                            .put("value", entry.name())
                            .putArray("synonyms")
                            .add(entry.name())::add));
        });
    }

    /**
     * Adds the listening context. A skill names its own contexts without the session's path, so the path is added here.
     */
    private static void addContexts(String session, boolean listens, ObjectNode response) {
        ArrayNode contexts =
                response.get("outputContexts") instanceof ArrayNode own ? own : response.putArray("outputContexts");
        contexts.addObject().put("name", LISTENING_CONTEXT).put("lifespanCount", listens ? 1 : 0);
        for (JsonNode context : contexts) {
            String name = ChannelJsonFields.text(context.path("name"));
            if (context instanceof ObjectNode object && !name.contains("/")) {
                object.put("name", session + "/contexts/" + name);
            }
        }
    }
}
