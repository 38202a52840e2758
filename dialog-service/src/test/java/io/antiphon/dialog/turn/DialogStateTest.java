package io.antiphon.dialog.turn;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.dialog.support.RemoteSkillStub;
import io.antiphon.dialog.support.StubRequest;
import io.antiphon.dialog.support.StubResponse;
import io.antiphon.dialog.support.TestUser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/**
 * How the dialog model's state is kept between turns and shown to a remote skill. dialog-manager tests the model's
 * rules.
 */
class DialogStateTest {

    private static final String DELEGATE = "'directives': [{'type': 'Dialog.Delegate'}]";

    private final RemoteSkillStub skill = RemoteSkillStub.shared("pizza");
    private final TestUser user = skill.newUser();

    @Test
    void attributesSurviveTheTurnsThatTheSkillDoesNotSee() {
        user.launch().says("Turn 1");
        user.say("order a pizza").says("Which pizza?");
        assertThat(user.say("Margherita").says("Which day?").slot("pizza").id()).isEqualTo("M");
        assertThat(user.export().conversation().dialog().toString()).contains("margherita");

        user.say("24 December 2030").says("Turn 2");

        assertThat(skill.lastRequest().at("/request/dialogState")).isEqualTo("COMPLETED");
        assertThat(skill.lastRequest().at("/request/intent/slots/day/value")).isEqualTo("2030-12-24");
    }

    @Test
    void sessionIsNewWhenTheSkillIsFirstCalled() {
        user.say("ask pizza place to order a margherita").says("Which day?");
        user.say("tomorrow").says("Turn 1");

        assertThat(skill.requests()).map(request -> request.at("/session/new")).containsExactly("true");
    }

    @Test
    void skillIsNotToldAboutTheEndOfASessionThatItNeverSaw() {
        user.say("order a pizza").says("Which pizza?");
        user.say("open pizza place").says("Turn 1");

        assertThat(skill.requests()).map(StubRequest::type).containsExactly("LaunchRequest");
    }

    @Test
    void todayIsTheDateInTheUsersTimeZone() {
        // These two zones are 25 hours apart, so they never have the same date.
        List<String> days = Stream.of("Pacific/Pago_Pago", "Pacific/Kiritimati")
                .map(zone -> {
                    user.setPreferences("'timeZone': '" + zone + "'");
                    return user.say("order a margherita for today").slot("day").value();
                })
                .toList();

        assertThat(days).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void skillThatDelegatesGetsEachStateAndItsOwnAttributes() {
        skill.responds(request -> request.at("/request/dialogState").equals("COMPLETED")
                ? StubResponse.saying(
                        request.at("/session/attributes/last") + " " + request.at("/request/intent/slots/stars/value"))
                : StubResponse.of(DELEGATE).withAttributes("'last': '" + request.at("/request/dialogState") + "'"));

        Reply question = user.say("rate it").says("How many stars?").result().reply();

        assertThat(question.all(Attachment.Directive.class)).isEmpty();
        user.say("four").says("IN_PROGRESS 4");
    }

    @Test
    void skillEmptiesASlotByRemovingItsValue() {
        skill.responds(request -> {
            var intent = (ObjectNode) request.envelope().at("/request/intent");
            intent.withObject("/slots/stars").remove("value");
            return StubResponse.of("'directives': [{'type': 'Dialog.Delegate', 'updatedIntent': " + intent + "}]");
        });

        user.say("give it 9 stars").says("How many stars?");
    }

    @Test
    void dynamicEntityIsResolvedByASecondAuthority() {
        skill.responds(request -> StubResponse.of("""
                'shouldEndSession': false, 'directives': [{'type': 'Dialog.UpdateDynamicEntities', 'updateBehavior': 'REPLACE',
                  'types': [{'name': 'Pizza', 'values': [{'id': 'S', 'name': {'value': 'four seasons', 'synonyms': ['special']}}]}]}]"""));
        user.launch();

        assertThat(user.say("order a special for tomorrow").slot("pizza").resolved())
                .isEqualTo("four seasons");

        String skillId = skill.published().ref().skillId();
        assertThat(skill.lastRequest().envelope().at("/request/intent/slots/pizza/resolutions/resolutionsPerAuthority"))
                .map(found -> found.get("authority").asString().replace(skillId, "ID") + " "
                        + found.at("/status/code").asString())
                .containsExactly(
                        "amzn1.er-authority.echo-sdk.ID.Pizza ER_SUCCESS_NO_MATCH",
                        "amzn1.er-authority.echo-sdk.dynamic.ID.Pizza ER_SUCCESS_MATCH");
    }

    @Test
    void failureLateInATurnUndoesTheWholeTurn() {
        skill.responds(request -> StubResponse.of(DELEGATE));
        user.say("rate it").says("How many stars?");
        skill.responds(request -> {
            if (request.at("/request/dialogState").equals("IN_PROGRESS")) {
                RemoteSkillStub.countInUserData(request);
                return StubResponse.of(DELEGATE);
            }
            return StubResponse.of("'directives': [{'type': 'Dialog.ElicitSlot', 'slotToElicit': 'moons'}]");
        });

        assertThat(user.say("five").error().message()).contains("'moons'");

        assertThat(skill.lastRequest().at("/request/error/type")).isEqualTo("INVALID_RESPONSE");
        assertThat(user.export().data()).isEmpty();
        skill.responds(request -> StubResponse.saying(request.at("/request/intent/slots/stars/value")));
        user.say("three").says("3");
    }
}
