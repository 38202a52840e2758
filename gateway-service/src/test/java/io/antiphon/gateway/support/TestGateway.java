package io.antiphon.gateway.support;

import static io.antiphon.testing.service.ServiceHarness.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.gateway.GatewayService;
import io.antiphon.testing.channel.ChannelCaller;
import io.antiphon.testing.channel.FakePlatforms;
import io.antiphon.testing.channel.Utterance;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.service.ServiceHarness;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.builder.SpringApplicationBuilder;

/**
 * The gateway that all tests of this module share, on real Postgres and Kafka. {@link FakeSkill} answers in place of
 * dialog-service, and {@link FakePlatforms} plays Amazon, Google and Microsoft.
 */
public final class TestGateway {

    public static final ServiceHarness GATEWAY = ServiceHarness.start("gateway", application(), "antiphon.dev=true");
    public static final TestHttpClient ANYONE = TestHttpClient.at(GATEWAY.url());
    public static final TestHttpClient OPERATOR = ANYONE.withKey(ServiceHarness.ADMIN_KEY);

    static {
        FakeSkill.answerForDialogService(GATEWAY);
        // Not on another thread, which would wait for this class to be initialized.
        await().until(ANYONE::isUp);
    }

    private TestGateway() {}

    public static SpringApplicationBuilder application() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "gateway");
            return GatewayService.application().properties(FakePlatforms.properties(folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Creates a partner, and returns a client with its key. */
    public static TestHttpClient newPartner(String partnerId) {
        return ANYONE.withKey(OPERATOR.post("/v1/partners", "{'partnerId': '" + partnerId + "'}")
                .is(201)
                .at("/apiKey"));
    }

    /** Asserts that the caller's request fails the named check when the client sends it, and that no turn runs. */
    public static void assertCheckFails(String check, FakeSkill skill, ChannelCaller caller, TestHttpClient client) {
        String request = caller.request(Utterance.of("count", "CountIntent")).toString();

        assertThat(client.post(caller.route(), request)
                        .isProblem(401, "check failed")
                        .at("/check"))
                .isEqualTo(check);
        assertThat(skill.turns()).isEmpty();
    }
}
