package io.antiphon.system.production;

import io.antiphon.system.support.AlertsApiClient;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.time.Instant;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A kind of write through the API, and how to find its effect in the user's export. Each of a user's writes has a
 * unique effect id.
 */
enum WriteOperation {
    TURN {
        @Override
        Response write(RetryingWriteClient.Account account, TestHttpClient api, String name) {
            return api.post(
                    "/v1/skills/counter/turns",
                    "{'userId': '%s', 'text': 'count for Zebedee'}"
                            .formatted(account.user().id()));
        }

        @Override
        String effectId(Response response, String name) {
            return response.at("/text").replaceAll("\\D", "");
        }

        @Override
        Stream<String> storedEffectIds(JsonNode export) {
            return IntStream.rangeClosed(1, export.at("/data/count").asInt(0)).mapToObj(String::valueOf);
        }
    },
    TIMER {
        @Override
        Response write(RetryingWriteClient.Account account, TestHttpClient api, String name) {
            return api.with("Authorization", account.token())
                    .post(AlertsApiClient.TIMERS, AlertsApiClient.timer("PT2S", name));
        }

        @Override
        String effectId(Response response, String name) {
            return response.at("/id");
        }

        // A timer that was set twice appears in the inbox under an id that no response contained.
        @Override
        Stream<String> storedEffectIds(JsonNode export) {
            return export.path("inbox").findValuesAsString("sourceId").stream();
        }
    },
    LIST_ITEM {
        @Override
        Response write(RetryingWriteClient.Account account, TestHttpClient api, String name) {
            return api.with("Authorization", account.token())
                    .post(
                            "/v2/householdlists/" + account.listId() + "/items",
                            "{'value': '%s', 'status': 'active'}".formatted(name));
        }

        @Override
        Stream<String> storedEffectIds(JsonNode export) {
            return export.path("lists").findValuesAsString("value").stream();
        }
    },
    NOTIFICATION {
        @Override
        Response write(RetryingWriteClient.Account account, TestHttpClient api, String name) {
            return api.with("Authorization", account.backendToken()).post("/v1/proactiveEvents", """
                    {'timestamp': '%s', 'expiryTime': '%s', 'referenceId': '%s', 'relevantAudience': {'type': 'Unicast', 'payload': {'user': '%s'}},
                     'event': {'name': 'Parcel.Ready', 'payload': {'locker': 1, 'size': 'S'}}}""".formatted(
                            Instant.now(),
                            Instant.now().plusSeconds(7200),
                            name,
                            account.user().id()));
        }

        @Override
        Stream<String> storedEffectIds(JsonNode export) {
            return TIMER.storedEffectIds(export);
        }
    },
    ROUTINE {
        @Override
        Response write(RetryingWriteClient.Account account, TestHttpClient api, String name) {
            return api.put(
                    account.user().path() + "/routines/" + name,
                    "{'task': {'name': 'countdown.CountDown', 'version': '1', 'input': {'from': 2}}, 'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=7'], 'startDateTime': '2100-01-01T00:00:00'}, 'timeZoneId': 'UTC'}");
        }

        @Override
        Stream<String> storedEffectIds(JsonNode export) {
            return export.path("routines")
                    .valueStream()
                    .map(routine -> routine.path("id").asString());
        }
    };

    abstract Response write(RetryingWriteClient.Account account, TestHttpClient api, String name);

    String effectId(Response response, String name) {
        return name;
    }

    abstract Stream<String> storedEffectIds(JsonNode export);

    String skill() {
        return this == TURN ? "counter" : "parcel-locker";
    }
}
