package io.antiphon.system.support;

import static org.awaitility.Awaitility.await;

import io.antiphon.testing.http.Api;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The deliveries of one skill, as its partner lists them. */
public record Deliveries(Api owner, String skillId) {

    public List<JsonNode> all() {
        return owner.get("/v1/deliveries?skillId=" + skillId)
                .is(200)
                .body()
                .get("deliveries")
                .valueStream()
                .toList();
    }

    /** Waits until the newest has had this many tries. */
    public JsonNode tried(int times) {
        return await().atMost(Platform.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(
                        this::all,
                        all -> !all.isEmpty() && all.getFirst().get("tries").size() >= times)
                .getFirst();
    }

    /** Moves the clock to the next try of the newest, and waits for that. */
    public JsonNode tryAgain() {
        JsonNode before = all().getFirst();
        Duration wait = Duration.between(
                Platform.now(), Instant.parse(before.get("nextTryAt").asString()));
        Platform.advanceClock((wait.isNegative() ? Duration.ZERO : wait).toString());
        return tried(before.get("tries").size() + 1);
    }
}
