package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static io.antiphon.testing.http.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.amazon.ask.model.IntentRequest;
import com.amazon.ask.model.RequestEnvelope;
import com.amazon.ask.model.services.ApiClientResponse;
import com.amazon.ask.model.services.DefaultApiConfiguration;
import com.amazon.ask.model.services.ServiceClientFactory;
import com.amazon.ask.model.services.ServiceException;
import com.amazon.ask.model.services.directive.Header;
import com.amazon.ask.model.services.directive.SendDirectiveRequest;
import com.amazon.ask.model.services.directive.SpeakDirective;
import com.amazon.ask.util.JacksonSerializer;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.StubSkill.Answer;
import io.antiphon.system.support.StubSkill.Call;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Response;
import io.antiphon.testing.http.TestHttpClient;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a remote skill gets from the platform, read and called with Amazon's own Java SDK. */
class SkillServicesTest {

    private static final JacksonSerializer AMAZONS = new JacksonSerializer();
    private static final String EMAIL = "/v2/accounts/~current/settings/Profile.email";

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();

    @AfterEach
    void stop() {
        skill.close();
    }

    @Test
    void envelopeIsOneThatAmazonsModelReads() {
        user.set("'permissions': ['alexa::profile:email:read'], 'accessToken': 'linked'")
                .is(200);
        user.turn("'text': 'count dogs', 'device': {'id': 'kitchen', 'abilities': ['APL']}");

        RequestEnvelope envelope = AMAZONS.deserialize(skill.lastCall().body(), RequestEnvelope.class);

        var system = envelope.getContext().getSystem();
        assertThat(system.getApiEndpoint()).isEqualTo(ANYONE.url());
        assertThat(system.getApplication().getApplicationId()).isEqualTo(skill.id());
        assertThat(system.getUser().getUserId()).isEqualTo(user.id());
        assertThat(system.getUser().getAccessToken()).isEqualTo("linked");
        assertThat(system.getUser().getPermissions().getConsentToken()).isNotEmpty();
        assertThat(system.getDevice().getSupportedInterfaces().getAlexaPresentationAPL())
                .isNotNull();
        assertThat(envelope.getSession().getUser()).isEqualTo(system.getUser());
        assertThat(((IntentRequest) envelope.getRequest())
                        .getIntent()
                        .getSlots()
                        .get("thing")
                        .getValue())
                .isEqualTo("dogs");
    }

    @Test
    void callIsSignedWithTheCurrentClientSecret() throws Exception {
        user.launch();
        assertSigned(skill.lastCall(), skill.published().at("/clientSecret"));

        String rotated = OPERATOR.post(skill.path() + "/secret", "{}").at("/clientSecret");
        user.say("count");
        assertSigned(skill.lastCall(), rotated);
    }

    @Test
    void oldClientSecretSignsAndGetsTokensUntilItsOverlapEnds() throws Exception {
        String first = skill.published().at("/clientSecret");
        Function<String, Response> tokenFor = secret -> ANYONE.with("Content-Type", "application/x-www-form-urlencoded")
                .send(
                        "POST",
                        "/auth/o2/token",
                        "grant_type=client_credentials&scope=alexa::proactive_events&client_id=%s&client_secret=%s"
                                .formatted(skill.published().at("/clientId"), secret)
                                .getBytes(UTF_8));

        String second = OPERATOR.post(skill.path() + "/secret", "{'overlap': 'PT1H'}")
                .is(200)
                .at("/clientSecret");
        user.launch();
        assertSigned(skill.lastCall(), second, first);
        tokenFor.apply(first).is(200);
        tokenFor.apply(second).is(200);

        String third = OPERATOR.post(skill.path() + "/secret", "{'overlap': 'PT0.000001S'}")
                .is(200)
                .at("/clientSecret");
        user.say("count");
        assertSigned(skill.lastCall(), third);
        tokenFor.apply(first).is(401);
        tokenFor.apply(second).is(401);
        OPERATOR.post(skill.path() + "/secret", "{'overlap': 'P31D'}").isProblem(400, "overlap must be");
    }

    @Test
    void settingsHaveDefaultsUntilTheyAreSet() {
        user.launch();
        var settings = clients(skill.lastCall()).getUpsService();
        assertThat(List.of(
                        settings.getSystemTimeZone("d"),
                        settings.getSystemDistanceUnits("d"),
                        settings.getSystemTemperatureUnit("d")))
                .hasToString("[UTC, IMPERIAL, FAHRENHEIT]");

        user.set("'timeZone': 'europe/berlin', 'locale': 'de-DE', 'temperatureUnit': 'FAHRENHEIT'")
                .is(200);

        assertThat(List.of(
                        settings.getSystemTimeZone("d"),
                        settings.getSystemDistanceUnits("d"),
                        settings.getSystemTemperatureUnit("d")))
                .hasToString("[Europe/Berlin, METRIC, FAHRENHEIT]");
    }

    @Test
    void eachPartOfTheProfileNeedsItsPermission() {
        user.set("""
                'permissions': ['alexa::profile:name:read', 'alexa::profile:given_name:read', 'alexa::profile:mobile_number:read',
                                'read::alexa:device:all:address:country_and_postal_code'],
                'profile': {'name': 'A "B"', 'email': 'a@example.com', 'mobileNumber': {'countryCode': '+44', 'phoneNumber': '123'},
                            'address': {'city': 'Leeds', 'postalCode': 'LS1', 'countryCode': 'GB'}}""").is(200);
        user.launch();
        ServiceClientFactory clients = clients(skill.lastCall());

        assertThat(clients.getUpsService().getProfileName()).isEqualTo("A \"B\"");
        assertThat(clients.getUpsService().getPersonsProfileMobileNumber().getPhoneNumber())
                .isEqualTo("123");
        assertThat(clients.getUpsService().getProfileGivenName()).isNull();
        assertThat(clients.getDeviceAddressService()
                        .getCountryAndPostalCode("d")
                        .getPostalCode())
                .isEqualTo("LS1");
        assertRefused(
                403, "alexa::profile:email:read", () -> clients.getUpsService().getProfileEmail());
        assertRefused(
                403,
                "address:full:read",
                () -> clients.getDeviceAddressService().getFullAddress("d"));

        user.set("'permissions': ['alexa::devices:all:address:full:read']");
        assertThat(clients.getDeviceAddressService().getFullAddress("d").getCity())
                .isEqualTo("Leeds");
    }

    @Test
    void grantAndWithdrawalHoldWithinTheSameTurn() {
        skill.answers(call -> {
            int before = call.platform().get(EMAIL).status();
            user.set("'permissions': ['alexa::profile:email:read'], 'profile': {'email': 'a@example.com'}")
                    .is(200);
            String granted = call.platform().get(EMAIL).text();
            user.set("'permissions': null").is(200);
            return Answer.saying(
                    before + " " + granted + " " + call.platform().get(EMAIL).status());
        });

        user.launch().says("403 \"a@example.com\" 403");
    }

    @Test
    void writeInATurnIsSeenByThatTurnAloneUntilItCommits() {
        skill.answers(call -> {
            call.platform().put("/v1/userdata", "{'n': 1}").is(204);
            return Answer.saying(call.platform().get("/v1/userdata").text() + " "
                    + user.asSkill().get("/v1/userdata").text());
        });

        user.launch().says("{\"n\":1} {}");

        assertThat(user.asSkill().get("/v1/userdata").body()).isEqualTo(json("{'n': 1}"));
    }

    @Test
    void writeWithAPartnersTokenDoesNotWaitForTheTurn() {
        skill.answers(call ->
                Answer.saying(user.asSkill().put("/v1/userdata", "{'n': 2}").status()));

        user.launch().says("204");

        assertThat(user.export().at("/data/n")).isEqualTo("2");
        user.asSkill()
                .put("/v1/userdata", "{'big': '" + "x".repeat(600_000) + "'}")
                .isProblem(413, "antiphon.users.max-data");
        user.asSkill().delete("/v1/userdata").is(204);
        assertThat(user.export().body().get("data")).isEmpty();
    }

    @Test
    void progressiveResponsesComeWithTheReplyAndOnlyDuringTheTurn() {
        skill.answers(call -> {
            assertRefused(400, "requestId", () -> speak(call, "another", "Hm."));
            IntStream.range(0, 5)
                    .forEach(i -> speak(call, call.at("/request/requestId"), "<speak>Wait " + i + "</speak>"));
            assertRefused(400, "5 progressive responses", () -> speak(call, call.at("/request/requestId"), "More."));
            return Answer.saying("Done");
        });

        assertThat(user.launch().says("Done").body().get("progress"))
                .isEqualTo(json("['Wait 0', 'Wait 1', 'Wait 2', 'Wait 3', 'Wait 4']"));
        assertRefused(
                400,
                "not running",
                () -> speak(skill.lastCall(), skill.lastCall().at("/request/requestId"), "Late."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/auth/o2/token", "/auth/O2/token"})
    void clientCredentialsGiveATokenThatIsNoUsers(String path) {
        String form = "grant_type=client_credentials&scope=alexa::proactive_events&client_id=%s&client_secret=%s"
                .formatted(skill.published().at("/clientId"), skill.published().at("/clientSecret"));
        Function<String, Response> post = body -> ANYONE.with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", path, body.getBytes(UTF_8));

        Response token = post.apply(form).is(200);

        assertThat(token.at("/expires_in")).isEqualTo("3600");
        ANYONE.withToken(token.at("/access_token")).get("/v1/userdata").isProblem(403, "token is of another kind");
        assertThat(post.apply(form + "x").is(401).at("/error")).isEqualTo("invalid_client");
        assertThat(post.apply(form.replace("proactive_events", "all")).is(400).at("/error"))
                .isEqualTo("invalid_scope");
        assertThat(post.apply(form.replace("client_credentials", "password"))
                        .is(400)
                        .at("/error"))
                .isEqualTo("unsupported_grant_type");
        assertThat(post.apply("").is(400).at("/error")).isEqualTo("invalid_request");
    }

    private static void speak(Call call, String requestId, String speech) {
        clients(call)
                .getDirectiveService()
                .enqueue(SendDirectiveRequest.builder()
                        .withHeader(Header.builder().withRequestId(requestId).build())
                        .withDirective(
                                SpeakDirective.builder().withSpeech(speech).build())
                        .build());
    }

    private static void assertRefused(int status, String cause, ThrowingCallable call) {
        ServiceException refusal = catchThrowableOfType(ServiceException.class, call);
        assertThat(refusal.getStatusCode()).isEqualTo(status);
        assertThat(refusal.getBody()).asString().contains(cause);
    }

    private static void assertSigned(Call call, String... secrets) throws Exception {
        String time = call.signature().substring("t=".length(), call.signature().indexOf(','));
        var expected = new StringBuilder("t=" + time);
        for (String secret : secrets) {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
            expected.append(",v1=")
                    .append(HexFormat.of().formatHex(mac.doFinal((time + "." + call.body()).getBytes(UTF_8))));
        }
        assertThat(call.signature()).isEqualTo(expected.toString());
    }

    private static ServiceClientFactory clients(Call call) {
        return ServiceClientFactory.builder()
                .withDefaultApiConfiguration(DefaultApiConfiguration.builder()
                        .withApiEndpoint(call.at("/context/System/apiEndpoint"))
                        .withAuthorizationValue(call.at("/context/System/apiAccessToken"))
                        .withSerializer(AMAZONS)
                        .withApiClient(request -> {
                            TestHttpClient api = TestHttpClient.at("");
                            for (var header : request.getHeaders()) {
                                api = api.with(header.getName(), header.getValue());
                            }
                            Response response = api.send(
                                    request.getMethod(),
                                    request.getUrl(),
                                    requireNonNullElse(request.getBody(), "").getBytes(UTF_8));
                            var answer = new ApiClientResponse();
                            answer.setStatusCode(response.status());
                            answer.setHeaders(List.of());
                            answer.setBody(response.text().isEmpty() ? null : response.text());
                            return answer;
                        })
                        .build())
                .build();
    }
}
