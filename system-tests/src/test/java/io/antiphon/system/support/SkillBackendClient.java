package io.antiphon.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.testing.TestIds;
import io.antiphon.testing.http.Json;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.time.Duration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls the Proactive Events and Skill Messaging APIs as a skill's backend does. */
public record SkillBackendClient(TestHttpClient gateway, String clientId, String clientSecret) {

    public static final String NOTIFICATIONS = "'permissions': ['alexa::devices:all:notifications:write']";

    /** Creates a client from the response to a skill's first publication, which contains the client secret. */
    public static SkillBackendClient of(Response published) {
        return new SkillBackendClient(Platform.ANYONE, published.at("/clientId"), published.at("/clientSecret"));
    }

    /** Returns a weather alert that lasts an hour. It is for one user, or for all users if the id is null. */
    public static ObjectNode event(String userId) {
        ObjectNode event = Json.object("""
                {'timestamp': '%s', 'referenceId': '%s', 'expiryTime': '%s',
                 'event': {'name': 'AMAZON.WeatherAlert.Activated', 'payload': {'weatherAlert': {'alertType': 'TORNADO', 'source': 'localizedattribute:source'}}},
                 'localizedAttributes': [{'locale': 'en-US', 'source': 'the Met'}, {'locale': 'de-DE', 'source': 'DWD'}],
                 'relevantAudience': {'type': 'Multicast', 'payload': {}}}""".formatted(
                        Platform.now(), TestIds.unique("ref"), Platform.now().plus(Duration.ofHours(1))));
        if (userId != null) {
            event.withObjectProperty("relevantAudience")
                    .put("type", "Unicast")
                    .withObjectProperty("payload")
                    .put("user", userId);
        }
        return event;
    }

    public TestHttpClient within(String scope) {
        String form = "grant_type=client_credentials&client_id=%s&client_secret=%s&scope=%s"
                .formatted(clientId, clientSecret, scope);
        return gateway.withToken(gateway.with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", "/auth/o2/token", form.getBytes(UTF_8))
                .is(200)
                .at("/access_token"));
    }

    public Response publish(JsonNode event) {
        return within("alexa::proactive_events").post("/v1/proactiveEvents", event.toString());
    }

    public Response publishToTesters(JsonNode event) {
        return within("alexa::proactive_events").post("/v1/proactiveEvents/stages/development", event.toString());
    }

    public Response message(String userId, String body) {
        return within("alexa:skill_messaging").post("/v1/skillmessages/users/" + userId, body);
    }
}
