package io.antiphon.dialog.skillcall;

import static io.antiphon.dialog.support.DialogHarness.SERVICE;
import static io.antiphon.testing.service.ServiceHarness.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.antiphon.conversation.SkillError;
import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.dialog.support.StubResponse;
import io.antiphon.dialog.support.TestUser;
import io.antiphon.messages.dialog.ExportUser;
import io.antiphon.secrets.Encryptor;
import io.antiphon.testing.http.Json;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.node.ObjectNode;

/** A remote skill that fails costs its user one apology, and changes nothing. */
class SkillFailureTest {

    static final String APOLOGY = "Sorry, something went wrong. Please try again.";

    private final RemoteSkillStub skill = RemoteSkillStub.shared("counter");
    private final TestUser user = skill.newUser();

    static Stream<Arguments> failures() {
        return Stream.of(
                arguments(
                        new StubResponse(500, "TypeError: x is undefined"),
                        "INTERNAL_SERVICE_ERROR",
                        "status 500: TypeError: x is undefined"),
                arguments(new StubResponse(302, ""), "INTERNAL_SERVICE_ERROR", "status 302"),
                arguments(new StubResponse(200, "<html>"), "INVALID_RESPONSE", "not JSON: <html>"),
                arguments(new StubResponse(200, ""), "INVALID_RESPONSE", "must be an object"),
                arguments(new StubResponse(200, "{\"version\":"), "INVALID_RESPONSE", "not JSON"),
                arguments(
                        StubResponse.of("").withAttributes("'deep': " + "[".repeat(498) + "]".repeat(498)),
                        "INVALID_RESPONSE",
                        "nested"),
                arguments(
                        StubResponse.of("'outputSpeech': {'type': 'SSML', 'ssml': '<speak>A & B</speak>'}"),
                        "INVALID_RESPONSE",
                        "response.outputSpeech.ssml"),
                arguments(
                        StubResponse.saying("x".repeat(300_000)), "INVALID_RESPONSE", "antiphon.skills.max-response"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("failures")
    void failureCostsOneApologyIsReportedToTheSkillAndChangesNothing(
            StubResponse failure, SkillError.Type type, String cause) {
        user.launch();
        ExportUser.Export before = user.export();
        skill.responds(request -> {
            RemoteSkillStub.countInUserData(request);
            return request.type().equals("SessionEndedRequest") ? StubResponse.of("") : failure;
        });

        SkillError error = user.say("count").says(APOLOGY).error();

        assertThat(error.type()).isEqualTo(type);
        assertThat(error.message()).contains(cause);
        await().until(() -> skill.lastRequest().at("/request/reason").equals("ERROR"));
        assertThat(skill.lastRequest().envelope().at("/request/error")).isEqualTo(Json.MAPPER.valueToTree(error));
        // The exported storage is encrypted, and so it differs in every export.
        assertThat(user.export())
                .usingRecursiveComparison()
                .withEqualsForType(ObjectNode::equals, ObjectNode.class)
                .ignoringFields("storage")
                .isEqualTo(before);
        assertThat(decryptStorage(user.export())).isEqualTo(decryptStorage(before));
        skill.responds(RemoteSkillStub::countTurns);
        user.say("count").says("Turn 2");
    }

    private static byte[] decryptStorage(ExportUser.Export export) {
        return SERVICE.bean(Encryptor.class).decryptUtf8(export.storage());
    }
}
