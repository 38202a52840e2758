package io.antiphon.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.lambda.FakePlatformServer.Call;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class AskSdkSkillTest {

    private static final String DYNAMODB = "POST /alexa/v1/aws/dynamodb.us-east-1.amazonaws.com";
    private static final String BUCKET_HOST = "antiphon-hosted-bucket\\.s3(\\.us-east-1)?\\.amazonaws\\.com";

    private static FakePlatformServer platform;
    private static LambdaHostProcess host;
    private static List<Call> callsWhileLoading;

    @BeforeAll
    static void start(@TempDir Path home) throws Exception {
        platform = new FakePlatformServer();
        var environment = Map.of("ANTIPHON_URL", platform.url() + "/", "ANTIPHON_CLIENT_ID", "pantry");
        host = new LambdaHostProcess(
                        home, environment, "--handler=skills.Pantry", "--max-body-bytes=2000", "--timeout-ms=120000")
                .listening();
        callsWhileLoading = List.copyOf(platform.calls);
    }

    @AfterAll
    static void stop() {
        host.close();
        platform.close();
    }

    @BeforeEach
    void forgetCalls() {
        platform.calls.clear();
    }

    @Test
    void tableIsCreatedWithTheSkillsOwnCredentials() {
        String credentials = Base64.getEncoder().encodeToString(("pantry:" + LambdaHostProcess.SECRET).getBytes(UTF_8));

        assertThat(callsWhileLoading).singleElement().satisfies(call -> {
            assertThat(call.line()).isEqualTo(DYNAMODB);
            assertThat(call.header("X-Amz-Target")).endsWith(".CreateTable");
            assertThat(call.headers().get("Authorization")).containsExactly("Basic " + credentials);
            assertThat(call.body()).contains("antiphon-user-data");
        });
    }

    @Test
    void persistentAttributesUseTheTokenOfTheRequest() throws Exception {
        assertThat(answerTo("Count")).isEqualTo("3");

        assertThat(platform.calls).hasSize(2).allSatisfy(call -> {
            assertThat(call.line()).isEqualTo(DYNAMODB);
            assertThat(call.header("Antiphon-Aws-Path")).isEqualTo("/");
            assertThat(call.headers().get("Authorization")).containsExactly("Bearer turn-token");
        });
        assertThat(platform.calls.getLast().body()).contains("\"jars\":{\"N\":\"4\"}");
    }

    @Test
    void requestFromTheRealAlexaStillStoresOnThePlatform() throws Exception {
        host.send(host.signed(
                LambdaHostProcess.envelope("Count", platform.url(), "https://alexa.invalid", "amazon-token")));

        assertThat(platform.calls)
                .extracting(call -> call.header("Authorization"))
                .containsExactly("Bearer turn-token", "Bearer turn-token");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sdk1", "Sdk2"})
    void objectGoesToThePlatformAndItsPresignedUrlStaysOnAmazonsHost(String intent) throws Exception {
        assertThat(answerTo(intent))
                .matches("https://" + BUCKET_HOST + "/Media/a%20b.txt\\?.*")
                .contains("ANTIPHONSKILLSTORAGE");

        assertThat(platform.calls).singleElement().satisfies(call -> {
            assertThat(call.line()).matches("PUT /alexa/v1/aws/" + BUCKET_HOST);
            assertThat(call.header("Antiphon-Aws-Path")).isEqualTo("/Media/a%20b.txt");
            assertThat(call.headers().get("Authorization")).containsExactly("Bearer turn-token");
            assertThat(call.header("Host")).startsWith("127.0.0.1:");
            assertThat(call.body()).contains("jam");
        });
    }

    @Test
    void asynchronousClientIsForwardedWithItsQuery() throws Exception {
        assertThat(answerTo("Sdk2Async")).isEqualTo("from the platform");

        assertThat(platform.calls).singleElement().satisfies(call -> {
            assertThat(call.line()).matches("GET /alexa/v1/aws/" + BUCKET_HOST);
            assertThat(call.header("Antiphon-Aws-Path")).isEqualTo("/Media/a%20b.txt?versionId=7");
        });
    }

    @Test
    void callsToAlexasHostsGoToThePlatform() throws Exception {
        assertThat(answerTo("Token")).isEqualTo("from the platform");
        assertThat(answerTo("Lists")).isEqualTo("from the platform");

        assertThat(platform.calls)
                .extracting(Call::line)
                .containsExactly("POST /alexa/auth/O2/token", "GET /alexa/v2/householdlists/?a=b");
    }

    @Test
    void exceptionIsReportedByItsRootCauseAndTheSkillsLine() throws Exception {
        HttpResponse<String> response = host.say("Seven", platform.url());

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(JsonMapper.shared().readTree(response.body()).path("message").asString())
                .matches("java.lang.NumberFormatException: For input string: \"Seven\" \\(at Pantry.java:\\d+\\)");
    }

    @Test
    void badRequestsAreRefusedBeforeTheHandlerRuns() throws Exception {
        String envelope = LambdaHostProcess.envelope("Count", platform.url(), platform.url(), "turn-token");

        assertThat(host.send(host.request().build()).statusCode()).isEqualTo(405);
        assertThat(host.send(host.request()
                                .POST(BodyPublishers.ofString(envelope))
                                .build())
                        .statusCode())
                .isEqualTo(401);
        assertThat(host.send(host.signed(envelope + " ".repeat(2000))).statusCode())
                .isEqualTo(413);
        assertThat(host.send(host.signed("{")).statusCode()).isEqualTo(400);
        assertThat(host.send(host.signed("{}")).body()).contains("no context.Antiphon");
        assertThat(platform.calls).isEmpty();
    }

    private static String answerTo(String intent) throws Exception {
        HttpResponse<String> response = host.say(intent, platform.url());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return JsonMapper.shared()
                .readTree(response.body())
                .at("/response/card/content")
                .asString();
    }
}
