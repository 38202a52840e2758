package io.antiphon.gateway.auth;

import static io.antiphon.gateway.support.TestGateway.GATEWAY;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.embedded.FreePorts;
import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.gateway.support.TestGateway;
import io.antiphon.testing.BackgroundThreads;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.TestIds;
import io.antiphon.testing.channel.WebChatCaller;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.service.ServiceHarness;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

/** Tests the rate limits on a second gateway instance, which has low limits and a clock that the tests move. */
class RateLimitsTest {

    private static final SettableClock CLOCK = new SettableClock();
    private static final int PORT = FreePorts.next();
    private static final TestHttpClient LIMITED = TestHttpClient.at("http://127.0.0.1:" + PORT);
    private static ConfigurableApplicationContext instance;

    private final String partnerId = TestIds.unique("partner");
    private final TestHttpClient partner = TestGateway.newPartner(partnerId);

    @BeforeAll
    static void start() {
        instance = GATEWAY.startAnotherInstance(
                TestGateway.application()
                        .initializers(context -> context.getBeanFactory().registerSingleton("testClock", CLOCK)),
                PORT,
                "antiphon.limits.requests-per-second=1",
                "antiphon.limits.chat-turns-per-minute=1");
    }

    @AfterAll
    static void stop() {
        instance.close();
    }

    @AfterEach
    void resetClock() {
        CLOCK.reset();
    }

    @Test
    void partnerOverItsRateIsRejectedAndOthersAreNot() {
        String keys = "/v1/partners/" + partnerId + "/keys";

        List<Response> burst =
                BackgroundThreads.all(50, i -> new TestHttpClient(LIMITED.url(), partner.headers()).get(keys));

        assertThat(burst)
                .anySatisfy(response -> response.is(200))
                .anySatisfy(response -> response.isProblem(429, "requests-per-second"));
        LIMITED.withKey(ServiceHarness.ADMIN_KEY).get(keys).is(200);
    }

    @Test
    void oneBrowserIsLimitedAndItsTokenExpiresAfterAQuarterOfAnHour() {
        var user = new WebChatCaller(partner, new FakeSkill(partnerId).id());
        TestHttpClient browser = LIMITED.withToken(user.token()).with("Origin", WebChatCaller.ORIGIN);

        browser.post(user.route(), "{'launch': true}").is(200);
        browser.post(user.route(), "{'launch': true}").isProblem(429, "chat-turns-per-minute");

        CLOCK.advance(Duration.ofMinutes(15));
        Response expired = browser.post(user.route(), "{'launch': true}").isProblem(401, "expired");
        assertThat(expired.headers().firstValue("Access-Control-Allow-Origin")).contains(WebChatCaller.ORIGIN);
    }
}
