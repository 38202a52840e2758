package io.antiphon.system.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.time.Clock;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverloadTest {
    private static final int PLACES = 16;

    @Test
    void excessRequestsOfOnePartnerAreRejectedAndOtherPartnersAreServed() {
        int port = FreePorts.next();
        var release = new Semaphore(0);
        try (var gateway =
                        Platform.anotherGateway(port, Clock.systemUTC(), "antiphon.limits.max-concurrent=" + PLACES);
                var flooded = new StubSkill(through(port, Platform.newPartner()));
                var quiet = new StubSkill(through(port, Platform.newPartner()))) {
            flooded.answers(call -> {
                release.acquireUninterruptibly();
                return StubSkill.Answer.saying(TestHttpClient.at("http://127.0.0.1:" + port)
                        .withToken(call.at("/context/Antiphon/apiAccessToken"))
                        .get("/v1/userdata")
                        .status());
            });
            var answers = new ConcurrentLinkedQueue<Response>();
            IntStream.range(0, 5 * PLACES)
                    .forEach(any -> Thread.startVirtualThread(
                            () -> answers.add(flooded.newUser().launch())));
            await().until(() -> answers.size() + flooded.calls().size() == 5 * PLACES);
            int running = flooded.calls().size();

            assertThat(running).isBetween(1, PLACES / 2);
            assertThat(answers).allSatisfy(answer -> {
                assertThat(answer.status()).isIn(429, 503);
                assertThat(answer.headers().firstValue("Retry-After")).isPresent();
            });
            quiet.newUser().launch().says("Turn 1");

            answers.clear();
            release.release(running + 1);
            await().until(() -> answers.size() == running);
            answers.forEach(answer -> answer.says("200"));
            flooded.newUser().launch().says("200");
        }
    }

    private static TestHttpClient through(int port, TestHttpClient partner) {
        return new TestHttpClient("http://127.0.0.1:" + port, partner.headers());
    }
}
