package io.antiphon.system.support;

import static org.awaitility.Awaitility.await;

import io.antiphon.testing.http.TestHttpClient;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Lists one skill's deliveries through the partner's API. */
public record DeliveriesApiClient(TestHttpClient owner, String skillId) {

    public List<JsonNode> all() {
        return owner.get("/v1/deliveries?skillId=" + skillId)
                .is(200)
                .body()
                .get("deliveries")
                .valueStream()
                .toList();
    }

    /** Waits until the newest delivery has had this many attempts. */
    public JsonNode awaitAttempts(int times) {
        return await().atMost(Timeouts.CONDITION)
                .pollInterval(Duration.ofMillis(20))
                .until(
                        this::all,
                        all -> !all.isEmpty() && all.getFirst().get("tries").size() >= times)
                .getFirst();
    }

    /** Advances the clock to the newest delivery's next attempt, and waits for that attempt. */
    public JsonNode advanceToNextAttempt() {
        JsonNode before = all().getFirst();
        Duration wait = Duration.between(
                Platform.now(), Instant.parse(before.get("nextTryAt").asString()));
        Platform.advanceClock((wait.isNegative() ? Duration.ZERO : wait).toString());
        return awaitAttempts(before.get("tries").size() + 1);
    }
}
