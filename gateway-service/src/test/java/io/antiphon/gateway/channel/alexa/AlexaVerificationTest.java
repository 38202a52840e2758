package io.antiphon.gateway.channel.alexa;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.GATEWAY;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static io.antiphon.testing.channel.FakePlatforms.AMAZON;
import static io.antiphon.testing.http.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.messages.ServiceException;
import io.antiphon.testing.SettableClock;
import io.antiphon.testing.channel.FakeAmazonCertificates;
import io.antiphon.testing.channel.FakeAmazonCertificates.Signer;
import io.antiphon.testing.http.Response;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** Tests which requests the Alexa channel accepts as Amazon's. */
class AlexaVerificationTest {

    private static final Signer SIGNER = AMAZON.signer();
    private static final Duration DAY = Duration.ofDays(1);

    private final FakeSkill skill = new FakeSkill();
    private final String route = skill.path() + "/channels/alexa";
    private final ObjectNode envelope = object("""
            {'version': '1.0',
             'session': {'new': false, 'sessionId': 's1', 'attributes': {'turns': 4},
                         'application': {'applicationId': 'amzn1.ask.skill.mine'}, 'user': {'userId': 'amzn1.ask.account.A'}},
             'context': {'System': {'application': {'applicationId': 'amzn1.ask.skill.mine'}, 'user': {'userId': 'amzn1.ask.account.A'},
                                    'apiEndpoint': 'https://api.eu.amazonalexa.com', 'apiAccessToken': 'token-of-amazon'}},
             'request': {'type': 'IntentRequest', 'requestId': 'r1', 'timestamp': '%s', 'locale': 'en-GB', 'intent': {'name': 'Zählen'}}}
            """.formatted(Instant.now()));

    @BeforeEach
    void connect() {
        OPERATOR.put(route, "{'applicationIds': ['amzn1.ask.skill.other', 'amzn1.ask.skill.mine']}")
                .is(204);
    }

    @Test
    void signatureCoversTheRawBytes() {
        byte[] signed = envelope.toString().getBytes(UTF_8);

        assertFailed("signature-headers", ANYONE.send("POST", route, signed));
        assertFailed("signature", SIGNER.sign(ANYONE, signed).send("POST", route, (envelope + " ").getBytes(UTF_8)));
        assertFailed(
                "signature",
                SIGNER.sign(ANYONE, signed).with("Signature-256", "not base64").send("POST", route, signed));
        assertFailed("signature", send(new Signer(AMAZON.signer().holder(), SIGNER.url())));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://s3.amazonaws.com/echo.api/c.pem", "https://s3.amazonaws.com.example/echo.api/c.pem",
                        "https://s3.amazonaws.com@127.0.0.1/echo.api/c.pem",
                "https://s3.amazonaws.com:563/echo.api/c.pem", "https://s3.amazonaws.com/EcHo.aPi/c.pem",
                        "https://s3.amazonaws.com/echo.api/../other/c.pem",
                "https://s3.amazonaws.com/echo.api/%2e%2e/other/c.pem", "https://s3.amazonaws.com/echo.api.other/c.pem",
                        "not a url"
            })
    void certificateFromElsewhereIsNotEvenFetched(String url) {
        int downloads = AMAZON.downloads().size();

        assertFailed("certificate-url", send(new Signer(SIGNER.holder(), url)));
        assertThat(AMAZON.downloads()).hasSize(downloads);
    }

    @Test
    void urlIsNormalisedAndItsCertificateFetchedOnce() {
        Signer signer = AMAZON.signer();

        send(signer).is(200);
        send(new Signer(
                        signer.holder(),
                        signer.url().replace("https://s3.amazonaws.com", "HTTPS://S3.amazonaws.com:443/echo.api/..")))
                .is(200);

        assertThat(AMAZON.downloads())
                .filteredOn(path -> signer.url().endsWith(path))
                .hasSize(1);
    }

    @Test
    void certificateMustBeAmazonsAndInDate() {
        assertFailed("certificate-download", send(new Signer(SIGNER.holder(), SIGNER.url() + ".missing")));
        assertFailed(
                "certificate-dates",
                send(AMAZON.signer(AMAZON.trustedAuthority(), FakeAmazonCertificates.NAME, DAY.negated())));
        assertFailed("certificate-name", send(AMAZON.signer(AMAZON.trustedAuthority(), "other.example", DAY)));
        assertFailed(
                "certificate-chain",
                send(AMAZON.signer(FakeAmazonCertificates.authority(null), FakeAmazonCertificates.NAME, DAY)));
        assertFailed("certificate-chain", send(AMAZON.signer(SIGNER.holder(), FakeAmazonCertificates.NAME, DAY)));
    }

    @Test
    void timestampMustBeRecentExceptOnSkillEvents() {
        stamp(Duration.ofSeconds(200));
        assertFailed("timestamp", send(SIGNER));
        stamp(Duration.ofSeconds(-200));
        assertFailed("timestamp", send(SIGNER));

        envelope.withObjectProperty("request").put("type", "AlexaSkillEvent.SkillEnabled");
        send(SIGNER).is(200);
    }

    @Test
    void signedRequestMustCarryOneOfTheSkillsApplicationIds() {
        envelope.withObject("/context/System/application").put("applicationId", "amzn1.ask.skill.new");
        assertFailed("application-id", send(SIGNER));

        OPERATOR.put(route, "{'applicationIds': ['amzn1.ask.skill.new', 'amzn1.ask.skill.mine']}")
                .is(204);
        send(SIGNER).is(200);

        OPERATOR.delete(route).is(204);
        send(SIGNER).isProblem(400, "no application ids");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'session': {}}                                               | not an Alexa request envelope
            []                                                            | not an Alexa request envelope
            {'request': {'type': 'LaunchRequest'}}                        | context.System.user.userId must be a string
            {'request': {'type': 'LaunchRequest'}, 'context': 1}          | context must be an object
            {'request': {'type': 'IntentRequest'}, 'session': {'user': {'userId': 'u'}}} | request.intent.name must be a string
            """)
    void brokenEnvelopeIsRefusedWithTheField(String body, String cause) {
        OPERATOR.post(route, body).isProblem(400, cause);
    }

    @Test
    void cachedCertificateStopsWorkingWhenItExpires() throws Exception {
        var clock = new SettableClock();
        Signer shortLived = AMAZON.signer(AMAZON.trustedAuthority(), FakeAmazonCertificates.NAME, Duration.ofHours(1));
        try (var certificates = new SigningCertificateCache(GATEWAY.bean(AlexaChannelProperties.class), clock)) {
            assertThat(certificates.get(shortLived.url()).getPublicKey())
                    .isEqualTo(shortLived.holder().keys().getPublic());
            clock.advance(Duration.ofHours(2));

            assertThatThrownBy(() -> certificates.get(shortLived.url()))
                    .hasMessageContaining("The certificate-dates check failed")
                    .isInstanceOfSatisfying(ServiceException.class, error -> {
                        assertThat(error.status()).isEqualTo(400);
                        assertThat(error.details()).containsEntry("check", "certificate-dates");
                    });
        }
    }

    private void stamp(Duration fromNow) {
        envelope.withObjectProperty("request")
                .put("timestamp", Instant.now().plus(fromNow).toString());
    }

    private Response send(Signer signer) {
        byte[] body = envelope.toPrettyString().getBytes(UTF_8);
        return signer.sign(ANYONE, body).send("POST", route, body);
    }

    private static void assertFailed(String check, Response response) {
        assertThat(response.isProblem(400, "The " + check + " check failed").at("/check"))
                .isEqualTo(check);
    }
}
