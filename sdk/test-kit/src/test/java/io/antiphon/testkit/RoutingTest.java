package io.antiphon.testkit;

import static io.antiphon.testkit.TestProjects.event;
import static io.antiphon.testkit.TestProjects.play;
import static io.antiphon.testkit.TestProjects.userOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.alexa.AlexaResponseWriter;
import io.antiphon.conversation.Reply;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutingTest {

    @TempDir
    private Path folder;

    @Test
    void namedHandlerBeatsCatchAllAndThenComeEnclosingStatesGlobalsAndUnhandled() {
        play(userOf(folder, """
                on:
                  Menu: Global menu?
                  Pay: Global pay?
                  Order: {say: Inner?, goTo: outer.inner}
                  unhandled: Unhandled?
                states:
                  outer:
                    on: {Pay: Outer pay?}
                    states:
                      inner:
                        on: {AMAZON.YesIntent: {say: Greedy?, goTo: greedy}}
                      greedy:
                        on: {"*": Anything?, Menu: Greedy menu?}
                """), """
                pay   > Global pay?
                order > Inner?
                pay   > Outer pay?
                menu  > Global menu?
                no    > Unhandled?
                yes   > Greedy?
                menu  > Greedy menu?
                pay   > Anything?
                stop  > Goodbye!
                """);
    }

    @Test
    void channelAndConditionGoBeforeThePlainHandler() {
        TestUser user = userOf(folder, """
                on:
                  Order:
                    - say: Plain?
                    - {when: slots.cups > 2, say: Many?}
                    - {channel: alexa, say: Echo?}
                """);

        play(user, "order > Plain?\norder 3 sencha > Many?");
        play(user.on("alexa"), "order 3 sencha > Echo?");
    }

    @Test
    void goingOnEntersAtOnceAndGoingBackEntersAgain() {
        play(userOf(folder, """
                on:
                  Order: {say: Right., goTo: tea}
                  Menu: {say: Waiting?, waitIn: milk}
                  AMAZON.PreviousIntent: {back: true}
                  Pay: {say: First an order., forward: Order}
                states:
                  tea:
                    on: {enter: Which tea?, AMAZON.YesIntent: {goTo: milk}}
                  milk:
                    on: {enter: With milk?}
                """), """
                pay     > First an order. Right. Which tea?
                yes     > With milk?
                go back > Which tea?
                menu    > Waiting?
                """);
    }

    @Test
    void subDialogTakesArgumentsAndReturnsItsResultToWhoeverOpenedIt() {
        play(userOf(folder, """
                on:
                  Pay: {open: sure, with: {about: paying}}
                  Order: {goTo: ordering}
                  done:sure: "Paid: {{result}}?"
                states:
                  ordering:
                    on:
                      enter: {open: sure, with: {about: ordering}}
                      done:sure: "Ordered: {{result}}, {{doneArgs.about}}?"
                  sure:
                    on:
                      enter: Sure about {{args.about}}?
                      AMAZON.YesIntent: {finish: true}
                      AMAZON.NoIntent: {finish: false}
                """), """
                pay   > Sure about paying?
                yes   > Paid: true?
                order > Sure about ordering?
                no    > Ordered: false, ordering?
                """);
    }

    @Test
    void loopIsStoppedAndNamed() {
        TestUser user = userOf(
                folder, "{on: {Order: {goTo: a}}, states: {a: {on: {enter: {goTo: b}}}, b: {on: {enter: {goTo: a}}}}}");

        assertThatThrownBy(() -> user.say("order")).hasMessageContaining("loop: b on enter → a on enter → b on enter");
    }

    @Test
    void eventsRouteByNameOrFamilyAndLeaveTheConversationAlone() {
        TestUser user = userOf(folder, """
                on:
                  Order: {say: Sure?, goTo: asking}
                  AudioPlayer.*: {set: {user.last: "{{request.name}} {{event.token}}"}}
                  AlexaSkillEvent.SkillDisabled: {remove: user.last}
                  sessionEnded: {set: {user.left: "{{request.state}}"}}
                states: {asking: {on: {"*": Caught?}}}
                """);
        user.say("order");

        assertThat(user.send(event("AudioPlayer.PlaybackStarted", "{'token': 't'}"))
                        .reply())
                .isEqualTo(Reply.silence());
        assertThat(user.data().get("last", String.class)).contains("AudioPlayer.PlaybackStarted t");
        user.send(event("AlexaSkillEvent.SkillDisabled", "{}"));
        play(user, "say that again > Caught?").say("exit");
        assertThat(user.data().toJson().without("_flow").toString()).isEqualTo("{\"left\":\"asking\"}");
    }

    @Test
    void skillCanFulfillWhatItHandles() {
        TestUser user = userOf(folder, "on: {Order: Fine.}").on("alexa");
        UnaryOperator<String> answer = intent -> AlexaResponseWriter.writeBody(
                        user.send(event("CanFulfillIntentRequest", "{'intent': {'name': '" + intent + "'}}"))
                                .reply())
                .at("/canFulfillIntent/canFulfill")
                .asString();

        assertThat(Stream.of("Order", "Pay").map(answer)).containsExactly("YES", "NO");
    }

    @Test
    void itemIsChosenByNameNumberOrEvent() {
        TestUser user = userOf(folder, """
                on:
                  Menu: {say: {message: Which?, list: {items: [{key: a, title: Assam}, {key: b, title: Bancha, synonyms: [the green]}]}}}
                  selected: {say: "Took {{event.key}}.", forward: Menu}
                """);

        play(
                user,
                "menu > Which?\nassam > Took a. Which?\nthe second one > Took b. Which?\n1 > Took a. Which?\nThe green > Took b. Which?");
        assertThat(user.send(event("selected", "{'key': 'b'}")).text()).startsWith("Took b.");
    }

    @Test
    void hooksComeInOrder() {
        TestUser user = userOf(folder, """
                on: {Order: {say: Bye., goTo: last}}
                states: {last: {on: {enter: {end: true}}}}
                hooks:
                  sessionStarted: {set: {user.log: [session]}}
                  requestStarted: {set: {user.log: "{{user.log + 'request'}}"}}
                  beforeStateChange: {set: {user.log: "{{user.log + ('from ' + request.state + '/' + change.to)}}"}}
                  afterStateChange: {set: {user.log: "{{user.log + ('in ' + request.state)}}"}}
                  beforeReply: {when: visits == 1, say: Come again.}
                  sessionEnded: {set: {user.log: "{{user.log + 'ended'}}"}}
                """);

        play(user, "order > Bye. Come again.");
        assertThat(user.data().get("log", String[].class).orElseThrow())
                .containsExactly("session", "request", "from /last", "in last", "ended");
    }

    @Test
    void firstErrorHandlerThatAppliesAnswersAfterTheTurnIsUndone() {
        TestUser user = userOf(folder, """
                on:
                  Order: {add: {user.orders: 1, skill.orders: 1}, say: [Lost., "{{1 / user.none}} cups"]}
                errors:
                  - {when: error.type == 'timeout', say: Slow?}
                  - say: Oops, {{user.orders + skill.orders}} orders?
                """);

        play(user, "order > Oops, 0 orders?");
    }

    @Test
    void dataLastsAsLongAsItsScope() {
        TestSkill skill = TestProjects.in(folder, "skill.yaml", """
                on:
                  Order:
                    add: {conversation.n: 1, user.n: 1, skill.n: 1}
                    count: cup
                    say: "{{conversation.n}} {{user.n}} {{skill.n}}, {{totals.cup}} {{streaks.cup}} {{streaks.Order}} {{visits}}?"
                  Menu: Menu?
                """).start();

        play(skill.newUser(), """
                order > 1 1 1, 1 1 1 1?
                order > 2 2 2, 2 2 2 1?
                menu  > Menu?
                order > 3 3 3, 3 1 1 1?
                stop  > Goodbye!
                order > 1 4 4, 1 1 1 2?
                """);
        play(skill.newUser(), "order > 1 1 5, 1 1 1 1?");
    }

    @Test
    void scriptCanElicitASlotAndAddEntities() {
        play(userOf(folder, """
                on:
                  Order:
                    - when: not slots.tea
                      say: Which tea?
                      elicit: tea
                      entities: {types: {Tea: [{name: oolong, id: OO, synonyms: [the blue]}]}}
                    - say: "{{slots.tea}} {{request.ids.tea}}?"
                """), "order > Which tea?\nthe blue > oolong OO?");
    }

    @Test
    void subDialogKeepsAskingUntilItIsAnsweredOrLeft() {
        play(userOf(folder, """
                on:
                  Order: {goTo: ordering}
                  Pay: {goTo: paying}
                  Menu: We have tea.
                  AMAZON.PreviousIntent: {back: true}
                states:
                  ordering: {on: {enter: Which tea?}}
                  paying: {on: {enter: {open: sure}, "done:sure": Paid.}}
                  sure: {on: {enter: Really pay?, AMAZON.YesIntent: {finish: true}}}
                """), """
                order   > Which tea?
                pay     > Really pay?
                menu    > We have tea. Really pay?
                go back > Which tea?
                yes     > Sorry, I did not get that. Which tea?
                """);
    }

    @Test
    void scriptReadsAsPeopleSaveAndPasteIt() {
        play(userOf(folder, "\uFEFFon:\r\n\u00a0\u00a0Menu:\u00a0Tea?\r\n"), "menu > Tea?");
    }
}
