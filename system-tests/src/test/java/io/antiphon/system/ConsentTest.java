package io.antiphon.system;

import static io.antiphon.system.support.Platform.ANYONE;
import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.embedded.FreePorts;
import io.antiphon.system.support.Platform;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.TestHttpClient;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsentTest {

    private static final String EMAIL = "/v2/accounts/~current/settings/Profile.email";

    private final StubSkill skill = new StubSkill(OPERATOR);
    private final User user = skill.newUser();

    @BeforeEach
    void giveTheUserAnAddress() {
        user.set("'profile': {'email': 'user@example.com'}, 'permissions': ['alexa::profile:name:read']")
                .is(200);
    }

    @AfterEach
    void stopSkill() {
        skill.close();
    }

    @ParameterizedTest
    @CsvSource({"yes, ACCEPTED t1 200", "no, DENIED t1 403"})
    void spokenConsentHoldsInTheVeryTurnThatGivesIt(String answer, String expected) {
        skill.answers(call -> call.type().equals("Connections.Response")
                ? StubSkill.Answer.saying(call.at("/request/payload/status") + " " + call.at("/request/token") + " "
                        + call.platform().get(EMAIL).status())
                : StubSkill.Answer.of("""
                        'directives': [{'type': 'Connections.SendRequest', 'name': 'AskFor', 'token': 't1', 'payload': {
                          '@type': 'AskForPermissionsConsentRequest', '@version': '1', 'permissionScope': 'alexa::profile:email:read'}}]"""));

        user.say("count").says("Do you allow the counter to see your email address?");
        user.say(answer).says(expected);

        assertThat(skill.lastCall()
                        .envelope()
                        .at("/context/System/user/permissions/scopes")
                        .has("alexa::profile:email:read"))
                .isEqualTo(answer.equals("yes"));
        assertThat(user.export().text()).contains("alexa::profile:name:read");
    }

    @Test
    void cardsPageGrantsOnlyWhenItsButtonIsPressedAndUntilWithdrawn() {
        TestHttpClient token = user.asSkill();
        String page = cardsPage();

        assertThat(ANYONE.get(page).is(200).text()).contains("see your email address", "<form method=\"post\">");
        token.get(EMAIL).is(403);
        assertThat(ANYONE.send("POST", page, new byte[0]).is(200).text()).contains("Thank you");
        token.get(EMAIL).is(200);

        user.set("'permissions': []").is(200);
        token.get(EMAIL).is(403);
    }

    @Test
    void linkThatIsForgedOrOfAnErasedUserGrantsNothing() {
        String page = cardsPage();
        OPERATOR.delete(user.path()).is(204);

        for (String link : List.of(page, page.substring(0, page.length() - 4), "/consent/v1.", "/consent/x")) {
            assertThat(ANYONE.send("POST", link, new byte[0]).is(410).text()).contains("no longer valid");
        }
        assertThat(user.export().body().get("permissions")).isEmpty();
    }

    @Test
    void linkLastsAnHour() {
        String page = cardsPage();
        int port = FreePorts.next();
        try (var gateway = Platform.anotherGateway(port, Clock.offset(Clock.systemUTC(), Duration.ofMinutes(61)))) {
            TestHttpClient.at("http://127.0.0.1:" + port).get(page).is(410);
        }
    }

    private String cardsPage() {
        skill.answers(call -> StubSkill.Answer.of(
                "'card': {'type': 'AskForPermissionsConsent', 'permissions': ['alexa::profile:email:read']}"));
        String url = user.say("count").at("/card/url");
        assertThat(url).startsWith(ANYONE.url());
        return url.substring(ANYONE.url().length());
    }
}
