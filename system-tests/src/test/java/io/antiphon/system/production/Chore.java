package io.antiphon.system.production;

import io.antiphon.system.support.Alerts;
import io.antiphon.testing.http.Api;
import io.antiphon.testing.http.Response;
import java.time.Instant;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** One kind of write, and where to find its effect. Each write of a user's has a mark that no other has. */
enum Chore {
    TURN {
        @Override
        Response write(Client.Account to, Api api, String name) {
            return api.post(
                    "/v1/skills/counter/turns",
                    "{'userId': '%s', 'text': 'count for Zebedee'}"
                            .formatted(to.user().id()));
        }

        @Override
        String mark(Response answer, String name) {
            return answer.at("/text").replaceAll("\\D", "");
        }

        @Override
        Stream<String> stored(JsonNode export) {
            return IntStream.rangeClosed(1, export.at("/data/count").asInt(0)).mapToObj(String::valueOf);
        }
    },
    TIMER {
        @Override
        Response write(Client.Account to, Api api, String name) {
            return api.with("Authorization", to.token()).post(Alerts.TIMERS, Alerts.timer("PT2S", name));
        }

        @Override
        String mark(Response answer, String name) {
            return answer.at("/id");
        }

        // A timer that was set twice is in the inbox under an id that nobody was told.
        @Override
        Stream<String> stored(JsonNode export) {
            return export.path("inbox").findValuesAsString("sourceId").stream();
        }
    },
    LIST_ITEM {
        @Override
        Response write(Client.Account to, Api api, String name) {
            return api.with("Authorization", to.token())
                    .post(
                            "/v2/householdlists/" + to.listId() + "/items",
                            "{'value': '%s', 'status': 'active'}".formatted(name));
        }

        @Override
        Stream<String> stored(JsonNode export) {
            return export.path("lists").findValuesAsString("value").stream();
        }
    },
    NOTIFICATION {
        @Override
        Response write(Client.Account to, Api api, String name) {
            return api.with("Authorization", to.backendToken()).post("/v1/proactiveEvents", """
                    {'timestamp': '%s', 'expiryTime': '%s', 'referenceId': '%s', 'relevantAudience': {'type': 'Unicast', 'payload': {'user': '%s'}},
                     'event': {'name': 'Parcel.Ready', 'payload': {'locker': 1, 'size': 'S'}}}""".formatted(
                            Instant.now(),
                            Instant.now().plusSeconds(7200),
                            name,
                            to.user().id()));
        }

        @Override
        Stream<String> stored(JsonNode export) {
            return TIMER.stored(export);
        }
    },
    ROUTINE {
        @Override
        Response write(Client.Account to, Api api, String name) {
            return api.put(
                    to.user().path() + "/routines/" + name,
                    "{'task': {'name': 'countdown.CountDown', 'version': '1', 'input': {'from': 2}}, 'recurrence': {'recurrenceRules': ['FREQ=DAILY;BYHOUR=7'], 'startDateTime': '2100-01-01T00:00:00'}, 'timeZoneId': 'UTC'}");
        }

        @Override
        Stream<String> stored(JsonNode export) {
            return export.path("routines")
                    .valueStream()
                    .map(routine -> routine.path("id").asString());
        }
    };

    abstract Response write(Client.Account to, Api api, String name);

    String mark(Response answer, String name) {
        return name;
    }

    abstract Stream<String> stored(JsonNode export);

    String skill() {
        return this == TURN ? "counter" : "parcel-locker";
    }
}
