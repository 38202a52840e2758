package io.antiphon.gateway.web;

import static io.antiphon.gateway.support.TestGateway.ANYONE;
import static io.antiphon.gateway.support.TestGateway.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.gateway.support.FakeSkill;
import io.antiphon.testing.http.TestHttpClient;
import io.antiphon.testing.http.Zips;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests that the gateway rejects invalid requests with a message that names the cause. */
class InvalidRequestsTest {

    private final FakeSkill skill = new FakeSkill();
    private final String turns = skill.path() + "/turns";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"userId": "u",                                   | not valid JSON at line 1
            {"userId": "u", "launch": true} {}                | not valid JSON
            ``                                                | needs a JSON object
            null                                              | needs a JSON object
            []                                                | The body must be an object
            {"launch": true}                                  | userId is required
            {"userId": "a\\u0000b", "launch": true}           | control characters
            {"userId": {}, "launch": true}                    | userId must be a string
            {"userId": "u"}                                   | exactly one of
            {"userId": "u", "launch": true, "text": "hi"}     | but has 2
            {"userId": "u", "launch": "perhaps"}              | launch must be true or false
            {"userId": "u", "txet": "hi"}                     | txet is not a known field
            {"userId": "u", "text": "hi", "locale": "English"} | locale must be a language tag
            {"userId": "u", "intent": {}}                     | intent.name is required
            {"userId": "u", "intent": {"name": "I", "slots": {"s": {}}}} | intent.slots.s must be a string
            {"userId": "u", "launch": true, "device": {"abilities": ["X"]}} | device.abilities[0] must be one of [SCREEN
            """)
    void badTurnIsRejectedWithTheCause(String body, String cause) {
        OPERATOR.send("POST", turns, body.getBytes(UTF_8)).isProblem(400, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'timeZone': 'Mars/Olympus'           | timeZone must be the name of a zone
            'timezone': 'UTC'                    | timezone is not a known field
            'permissions': 'all'                 | permissions must be an array
            'profile': {'age': 3}                | profile.age is not a known field
            """)
    void badUserIsRejectedWithTheCause(String fields, String cause) {
        OPERATOR.put(skill.path() + "/users/u", "{" + fields + "}").isProblem(400, cause);
    }

    @Test
    void missingOrWrongKeyComesBeforeAnyOtherError() {
        ANYONE.send("POST", turns, new byte[] {'{'}).isProblem(401, "X-Api-Key");
        ANYONE.withKey("wrong")
                .send("POST", "/v1/skills/nobody/turns", new byte[] {'{'})
                .isProblem(401, "is wrong");
    }

    @Test
    void unknownThingsAreNamed() {
        OPERATOR.post(skill.path() + "/channels/fax", "{}").isProblem(404, "no channel 'fax'");
        OPERATOR.get("/v1/nothing").isProblem(404, "no such route");
        OPERATOR.get(turns).isProblem(405, "GET");
        OPERATOR.get("/v1/skills/a%20b").isProblem(400, "The skill's id must be");
        OPERATOR.with("Content-Type", "text/plain").post(turns, "{}").isProblem(415, "application/json");
    }

    @Test
    void oversizedInputIsRejectedWithItsLimit() {
        byte[] body = ("{\"userId\": \"u\", \"text\": \"" + "x".repeat(5 << 20) + "\"}").getBytes(UTF_8);

        OPERATOR.send("POST", turns, body).isProblem(413, "max-body");
        OPERATOR.send("POST", turns, HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .isProblem(413, "max-body");
        OPERATOR.send("POST", skill.path() + "/channels/alexa", body).isProblem(413, "max-body");
        OPERATOR.send("PUT", skill.path(), new byte[51 << 20]).isProblem(413, "max-package");
        OPERATOR.post(turns, "{'userId': 'u', 'text': '" + "x".repeat(10_000) + "'}")
                .isProblem(400, "max-text");
        ANYONE.withToken(skill.tokenFor("u"))
                .put("/v1/userdata", "{'a': " + "[".repeat(498) + "]".repeat(498) + "}")
                .isProblem(400, "nesting depth");
    }

    @Test
    void badZipIsRejectedAndChangesNothing() {
        TestHttpClient uploader = OPERATOR.with("Content-Type", "application/zip");
        var bomb = new HashMap<String, byte[]>();
        byte[] zeros = new byte[10 << 20];
        IntStream.range(0, 30).forEach(i -> bomb.put("zeros" + i, zeros));

        uploader.send("PUT", skill.path(), "not a zip".getBytes(UTF_8)).isProblem(400, "zip");
        uploader.send("PUT", skill.path(), Zips.of(Map.of("../skill.json", new byte[1])))
                .isProblem(400, "../skill.json");
        uploader.send("PUT", skill.path(), Zips.of(bomb)).isProblem(413, "limit");

        assertThat(skill.publications()).isEmpty();
    }
}
