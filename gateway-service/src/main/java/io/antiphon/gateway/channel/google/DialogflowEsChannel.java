package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.DynamicEntities;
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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

@Component
class DialogflowEsChannel implements Channel {

    /** Dialogflow waits 5 s, and 10 s for the Assistant. */
    private static final Duration DEADLINE = Duration.ofMillis(4_200);

    private static final Duration ASSISTANTS_DEADLINE = Duration.ofSeconds(9);

    /** Active while the skill waits for an answer, so that an agent can hand just those words over. */
    private static final String CONTEXT = "antiphon";

    /** An event's name stands where the words would. */
    private static final Pattern WELCOME_EVENT = Pattern.compile("([A-Z_]+_)?WELCOME");

    private final IdTokens tokens;
    private final Bodies bodies;

    DialogflowEsChannel(IdTokens tokens, Bodies bodies) {
        this.tokens = tokens;
        this.bodies = bodies;
    }

    @Override
    public String name() {
        return "dialogflow-es";
    }

    @Override
    public boolean recognises(JsonNode body) {
        return body.has("queryResult");
    }

    @Override
    public Object checkSettings(JsonNode json) {
        AgentSettings settings = bodies.bind(json, AgentSettings.class).checked();
        if (settings.endSession() != null || settings.richContent() != null || settings.timeoutSeconds() != null) {
            throw Refusal.invalid("endSession, richContent and timeoutSeconds are settings of dialogflow-cx only.");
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
        if (!request.path("queryResult").isObject()) {
            throw Refusal.invalid(
                    "The body is not a webhook request of Dialogflow ES v2: it has no queryResult object.");
        }
        AgentSettings settings = line.connection().settings(AgentSettings.class).orElse(AgentSettings.NONE);
        String session = Fields.required(request, "session");
        Integration integration = Integration.behind(request);
        Assistant assistant = integration instanceof Assistant it ? it : null;
        Heard heard = integration.event().orElseGet(() -> heard(request.path("queryResult"), assistant, settings));
        var turn = new Turn(
                name(),
                integration.userId().orElse(session),
                locale(request),
                integration.device(),
                heard.input(),
                null);
        TurnResult result = assistant != null && assistant.isHealthCheck()
                ? ActionsChannel.healthy()
                : line.takeOrApologise(heard.toInbound(
                                turn,
                                session,
                                assistant == null ? DEADLINE : ASSISTANTS_DEADLINE,
                                Fields.first(request.path("responseId")).orElse(null))
                        .withAccessToken(assistant == null ? null : assistant.accessToken()));

        ObjectNode response = Fields.object();
        boolean listens = heard.listensAfter(result);
        integration.write(result, listens, response);
        if (result.entities() != null && !Objects.equals(settings.sessionEntities(), false)) {
            addEntities(result.entities(), session, response);
        }
        addContexts(session, listens, Fields.withNative(response, result.reply(), name()));
        return ResponseEntity.ok(response);
    }

    /** As an agent that leaves all words to us, behind a client of the partner's own. */
    @Override
    public Reply simulate(Simulation simulation) {
        ObjectNode request = Fields.object().put("session", "projects/simulation/agent/sessions/1");
        request.putObject("queryResult")
                .put("queryText", simulation.words().orElse("WELCOME"))
                .put("languageCode", simulation.languageTag())
                .putObject("intent")
                .put(
                        "displayName",
                        simulation.words().isPresent() ? "Default Fallback Intent" : "Default Welcome Intent");
        return OwnClient.DISPLAY.fit(simulation.send(request));
    }

    private static Heard heard(JsonNode query, @Nullable Assistant assistant, AgentSettings settings) {
        String words = Fields.text(query.path("queryText"));
        String intent = Fields.first(query.at("/intent/displayName"), query.path("action"))
                .orElse("");
        if (WELCOME_EVENT.matcher(words).matches()) {
            return Heard.LAUNCH;
        }
        if (Fields.text(query.path("action")).equals("input.welcome")) {
            return Heard.greeting(words);
        }
        boolean fallback = query.at("/intent/isFallback").asBoolean(false) || Heard.isFallback(intent);
        Map<String, JsonNode> parameters = Parameters.in(query.path("parameters"), "");
        if (assistant != null && assistant.isHelpersAnswer()) {
            parameters.putAll(assistant.arguments());
            return fallback
                    ? assistant.heard(settings.intents())
                    : Heard.named("", intent, Parameters.slots(parameters), "", settings.intents());
        }
        return Heard.named("", fallback ? "" : intent, Parameters.slots(parameters), words, settings.intents());
    }

    /** An agent may have only a language where the Assistant knows the country too. */
    private static Locale locale(JsonNode request) {
        Locale agents = Fields.locale(request.at("/queryResult/languageCode"));
        Locale users = Fields.locale(request.at("/originalDetectIntentRequest/payload/user/locale"));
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

    /** A skill names its own contexts without the session. */
    private static void addContexts(String session, boolean listens, ObjectNode response) {
        ArrayNode contexts =
                response.get("outputContexts") instanceof ArrayNode own ? own : response.putArray("outputContexts");
        contexts.addObject().put("name", CONTEXT).put("lifespanCount", listens ? 1 : 0);
        for (JsonNode context : contexts) {
            String name = Fields.text(context.path("name"));
            if (context instanceof ObjectNode object && !name.contains("/")) {
                object.put("name", session + "/contexts/" + name);
            }
        }
    }
}
