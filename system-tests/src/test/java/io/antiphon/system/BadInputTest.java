package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.Checkout;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Api;
import io.antiphon.testing.http.Zips;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {

    private static final StubSkill SKILL = new StubSkill(OPERATOR);
    private static final String TURNS = SKILL.path() + "/turns";

    @AfterAll
    static void stop() {
        SKILL.close();
    }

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
    void badTurnIsRefusedWithTheCause(String body, String cause) {
        OPERATOR.send("POST", TURNS, body.getBytes(UTF_8)).isProblem(400, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'timeZone': 'Mars/Olympus'           | timeZone must be the name of a zone
            'timezone': 'UTC'                    | timezone is not a known field
            'permissions': 'all'                 | permissions must be an array
            'permissions': ['alexa::everything'] | 'alexa::everything' is not a permission
            'profile': {'age': 3}                | profile.age is not a known field
            """)
    void badUserIsRefusedWithTheCause(String fields, String cause) {
        SKILL.newUser().set(fields).isProblem(400, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void bodyAsPeopleSaveItReadsLikeACleanOne(String encoding) {
        String body = "\uFEFF{\r\n// a comment\r\n\"userId\": \"é\", \"text\": \"count dogs\",\r\n}";

        assertThat(OPERATOR.send("POST", TURNS, body.getBytes(Charset.forName(encoding)))
                        .is(200)
                        .at("/understood/slots/thing/id"))
                .isEqualTo("DOG");
    }

    @Test
    void missingOrWrongKeyComesBeforeAnyOtherFault() {
        ANYONE.send("POST", TURNS, new byte[] {'{'}).isProblem(401, "X-Api-Key");
        ANYONE.withKey("wrong")
                .send("POST", "/v1/skills/nobody/turns", new byte[] {'{'})
                .isProblem(401, "is wrong");
    }

    @Test
    void unknownThingsAreNamed() {
        new User(OPERATOR, "nobody", "u").launch().isProblem(404, "no skill 'nobody'");
        OPERATOR.post(SKILL.path() + "/channels/fax", "{}").isProblem(404, "no channel 'fax'");
        OPERATOR.get("/v1/nothing").isProblem(404, "no such route");
        OPERATOR.get(TURNS).isProblem(405, "GET");
        OPERATOR.get("/v1/skills/a%20b").isProblem(400, "The skill's id must be");
        OPERATOR.with("Content-Type", "text/plain").post(TURNS, "{}").isProblem(415, "application/json");
    }

    @Test
    void oversizedInputIsRefusedWithItsLimit() {
        byte[] body = ("{\"userId\": \"u\", \"text\": \"" + "x".repeat(5 << 20) + "\"}").getBytes(UTF_8);

        OPERATOR.send("POST", TURNS, body).isProblem(413, "max-body");
        OPERATOR.send("POST", TURNS, HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .isProblem(413, "max-body");
        OPERATOR.send("POST", SKILL.path() + "/channels/alexa", body).isProblem(413, "max-body");
        OPERATOR.send("PUT", SKILL.path(), new byte[51 << 20]).isProblem(413, "max-package");
        SKILL.newUser().say("x".repeat(10_000)).isProblem(400, "max-text");
        SKILL.newUser()
                .asSkill()
                .put("/v1/userdata", "{'a': " + "[".repeat(498) + "]".repeat(498) + "}")
                .isProblem(400, "nesting depth");
    }

    @Test
    void badZipIsRefusedAndChangesNothing() {
        Api uploader = OPERATOR.with("Content-Type", "application/zip");
        var bomb = new HashMap<String, byte[]>();
        byte[] zeros = new byte[10 << 20];
        IntStream.range(0, 30).forEach(i -> bomb.put("zeros" + i, zeros));

        uploader.send("PUT", SKILL.path(), "not a zip".getBytes(UTF_8)).isProblem(400, "zip");
        uploader.send("PUT", SKILL.path(), Zips.of(Map.of("../skill.json", new byte[1])))
                .isProblem(400, "../skill.json");
        uploader.send("PUT", SKILL.path(), Zips.of(bomb)).isProblem(413, "limit");
        uploader.send("PUT", SKILL.path(), Zips.of(Map.of("notes.txt", new byte[1])))
                .isProblem(422, "skill");
        uploader.send("PUT", SKILL.path() + "?endpoint=http://127.0.0.2:1/", Zips.of(Checkout.fixture("counter")))
                .isProblem(400, "ANTIPHON_OUTBOUND_ALLOW");

        assertThat(OPERATOR.get(SKILL.path()).at("/version")).isEqualTo("1");
    }
}
