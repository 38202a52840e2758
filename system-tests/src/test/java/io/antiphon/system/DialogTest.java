package io.antiphon.system;

import static io.antiphon.system.support.Platform.OPERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.system.support.RepositoryFiles;
import io.antiphon.system.support.StubSkill;
import io.antiphon.system.support.User;
import io.antiphon.testing.http.Zips;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** The dialog model as a remote skill and a partner meet it. Its rules are tested in its own module. */
class DialogTest {

    private static final String DELEGATE = "'directives': [{'type': 'Dialog.Delegate'}]";

    private final StubSkill skill = new StubSkill(OPERATOR, "pizza");
    private final User user = skill.newUser();

    @AfterEach
    void stopSkill() {
        skill.close();
    }

    @Test
    void attributesSurviveTheTurnsThatTheSkillDoesNotSee() {
        user.launch().says("Turn 1");
        user.say("order a pizza").says("Which pizza?");
        assertThat(user.say("Margherita").says("Which day?").at("/understood/slots/pizza/id"))
                .isEqualTo("M");
        assertThat(user.export().text()).contains("margherita");
        user.say("24 December 2030").says("Turn 2");

        assertThat(skill.lastCall().at("/request/dialogState")).isEqualTo("COMPLETED");
        assertThat(skill.lastCall().at("/request/intent/slots/day/value")).isEqualTo("2030-12-24");
    }

    @Test
    void sessionIsNewWhenTheSkillFirstHearsOfIt() {
        user.say("ask pizza place to order a margherita").says("Which day?");
        user.say("tomorrow").says("Turn 1");

        assertThat(skill.calls())
                .singleElement()
                .satisfies(call -> assertThat(call.at("/session/new")).isEqualTo("true"));
    }

    @Test
    void skillIsNotToldOfTheEndOfASessionThatItNeverSaw() {
        user.say("order a pizza").says("Which pizza?");
        user.say("open pizza place").says("Turn 1");

        assertThat(skill.calls()).map(StubSkill.Call::type).containsExactly("LaunchRequest");
    }

    @Test
    void todayIsThatOfTheUsersTimeZone() {
        // These two are 25 hours apart, so they never have the same date.
        List<String> days = Stream.of("Pacific/Pago_Pago", "Pacific/Kiritimati")
                .map(zone -> {
                    user.set("'timeZone': '" + zone + "'").is(200);
                    return user.say("order a margherita for today").at("/understood/slots/day/value");
                })
                .toList();

        assertThat(days).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void skillThatDelegatesGetsEachStateAndItsOwnAttributes() {
        skill.answers(call -> call.at("/request/dialogState").equals("COMPLETED")
                ? StubSkill.Answer.saying(
                        call.at("/session/attributes/last") + " " + call.at("/request/intent/slots/stars/value"))
                : StubSkill.Answer.of(DELEGATE).withAttributes("'last': '" + call.at("/request/dialogState") + "'"));

        assertThat(user.say("rate it").says("How many stars?").body().get("directives"))
                .isEmpty();
        user.say("four").says("IN_PROGRESS 4");
    }

    @Test
    void skillEmptiesASlotByRemovingItsValue() {
        skill.answers(call -> {
            ObjectNode intent = (ObjectNode) call.envelope().at("/request/intent");
            intent.withObject("/slots/stars").remove("value");
            return StubSkill.Answer.of("'directives': [{'type': 'Dialog.Delegate', 'updatedIntent': " + intent + "}]");
        });

        user.say("give it 9 stars").says("How many stars?");
    }

    @Test
    void dynamicEntityIsResolvedByASecondAuthority() {
        skill.answers(call -> StubSkill.Answer.of("""
                'shouldEndSession': false, 'directives': [{'type': 'Dialog.UpdateDynamicEntities', 'updateBehavior': 'REPLACE',
                  'types': [{'name': 'Pizza', 'values': [{'id': 'S', 'name': {'value': 'four seasons', 'synonyms': ['special']}}]}]}]"""));
        user.launch().is(200);

        assertThat(user.say("order a special for tomorrow").at("/understood/slots/pizza/resolved"))
                .isEqualTo("four seasons");
        assertThat(skill.lastCall().envelope().at("/request/intent/slots/pizza/resolutions/resolutionsPerAuthority"))
                .map(found -> found.get("authority").asString().replace(skill.id(), "ID") + " "
                        + found.at("/status/code").asString())
                .containsExactly(
                        "amzn1.er-authority.echo-sdk.ID.Pizza ER_SUCCESS_NO_MATCH",
                        "amzn1.er-authority.echo-sdk.dynamic.ID.Pizza ER_SUCCESS_MATCH");
    }

    @Test
    void failureLateInATurnUndoesAllOfIt() {
        skill.answers(call -> StubSkill.Answer.of(DELEGATE));
        user.say("rate it").says("How many stars?");
        skill.answers(call -> {
            if (call.at("/request/dialogState").equals("IN_PROGRESS")) {
                StubSkill.countInUserData(call);
                return StubSkill.Answer.of(DELEGATE);
            }
            return StubSkill.Answer.of("'directives': [{'type': 'Dialog.ElicitSlot', 'slotToElicit': 'moons'}]");
        });

        assertThat(user.say("five").at("/error/message")).contains("'moons'");
        assertThat(skill.lastCall().at("/request/error/type")).isEqualTo("INVALID_RESPONSE");
        assertThat(user.export().body().get("data")).isEmpty();
        skill.answers(call -> StubSkill.Answer.saying(call.at("/request/intent/slots/stars/value")));
        user.say("three").says("3");
    }

    @Test
    void questionAboutAnIntentThatANewVersionLacksIsForgotten() {
        user.say("order a pizza").says("Which pizza?");
        OPERATOR.send("PUT", skill.path(), Zips.of(RepositoryFiles.fixture("counter")))
                .is(200);

        user.say("margherita").says("Sorry, I did not understand that. Please say it another way.");
    }

    @Test
    void modelOfTooManyIntentsIsRefused() {
        String intents = IntStream.rangeClosed(0, 1000)
                .mapToObj(i -> "{'name': 'I%d', 'samples': ['number %d']}".formatted(i, i))
                .collect(Collectors.joining(","));

        OPERATOR.put(skill.path(), "{'interactionModel': {'languageModel': {'intents': [" + intents + "]}}}")
                .isProblem(413, "antiphon.dialogs.max-intents");
    }
}
