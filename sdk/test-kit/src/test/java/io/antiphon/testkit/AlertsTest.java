package io.antiphon.testkit;

import static io.antiphon.testkit.TestProjects.play;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.conversation.Reply;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.sdk.FromSlot;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.On;
import io.antiphon.sdk.Reminders;
import io.antiphon.sdk.Schedule;
import io.antiphon.sdk.Timers;
import io.antiphon.sdk.TurnContext;
import io.antiphon.sdk.WebCall;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.JsonNodeFactory;

class AlertsTest {
    private static final String[] BOTH = {AlertKind.TIMER.scope(), AlertKind.REMINDER.scope()};

    @TempDir
    private Path folder;

    @Handlers
    static class Brewing {
        @On("Order")
        Reply order(@FromSlot int cups, Timers timers, TurnContext context) {
            context.userData().add("orders", BigDecimal.ONE);
            timers.start(Duration.ofMinutes(cups), "tea");
            return Reply.ask("Brewing?");
        }

        @On("Menu")
        Reply menu(Reminders reminders) {
            String id = reminders.set("Soon.", Schedule.in(Duration.ofHours(1)));
            reminders.update(
                    id,
                    "Tea time.",
                    Schedule.weekly(LocalTime.of(16, 0), DayOfWeek.FRIDAY).inZone(ZoneId.of("Europe/London")));
            return Reply.ask(reminders.all().getFirst().next() + "?");
        }
    }

    @Test
    void consentIsAskedForByItselfAndTheTurnCountsOnce() {
        TestSkill skill = TestProjects.in(folder).with(Brewing.class).start();
        TestUser user = play(skill.newUser(), """
    order 3 sencha > Do you allow tea room to set timers?
    no             > Without that I cannot do it. ~
    order 3 sencha > Do you allow tea room to set timers?
    yes            > Brewing?
    menu           > Do you allow tea room to set reminders?
    yes            > 2030-01-04T16:00Z[Europe/London]?
    """);

        skill.advance(Duration.ofDays(3));

        assertThat(user.inbox()).containsExactly("Tea time.", "Your tea timer is done.");
        assertThat(user.data().get("orders", Integer.class)).contains(1);
    }

    @Test
    void kitchenExampleTimesAndReminds() {
        TestSkill skill = TestSkill.in("../../examples/kitchen").start();
        TestUser user = play(skill.newUser().granting(BOTH).in(ZoneId.of("Asia/Tokyo")), """
    how long is left                                > No timer is running. ~
    time the eggs for seven minutes                 > 7 minutes, starting now. ~
    time the eggs for two minutes                   > I could not set that. A timer needs a length and a name of its own, and a reminder a time of day. ~
    remind me to thaw the fish today at 7 am        > That time has passed. ~
    remind me to thaw the fish at 7 am              > I will remind you. ~
    remind me to water the herbs every day at 8 am  > I will remind you every day. ~
    """);
        skill.advance(Duration.ofMinutes(2));
        play(user, "how long is left > 5 minutes to go. ~");

        skill.advance(Duration.ofHours(11));
        assertThat(user.inbox())
                .containsExactly("Time to water the herbs.", "Time to thaw the fish.", "Your eggs timer is done.");
        play(user, "clear everything > All cleared. ~");
        skill.advance(Duration.ofDays(1));
        assertThat(user.inbox()).hasSize(3);

        play(user, "remind me to feed the sourdough every monday at 7 am > I will remind you every Monday. ~");
        skill.advance(Duration.ofDays(7));
        assertThat(user.inbox()).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    in: PT90M                                       | 2030-01-02T13:30:00Z
    in: P2W                                         | 2030-01-16T12:00:00Z
            at: EV                                          | 2030-01-02T19:00:00Z
            at: "7:30"                                      | 2030-01-03T07:30:00Z
    at: "18:00", date: 2030-02-01                   | 2030-02-01T18:00:00Z
    at: "07:30", every: [monday, Friday]            | 2030-01-04T07:30:00Z
    at: "07:30", every: day, date: 2030-03-01       | 2030-03-01T07:30:00Z
    at: "07:30", every: FREQ=MONTHLY;BYMONTHDAY=-1  | 2030-01-31T07:30:00Z
    every: FREQ=MONTHLY;BYDAY=1SU;BYHOUR=9          | 2030-01-06T09:00:00Z
    """)
    void yamlSaysWhen(String fields, String next) {
        TestUser user = TestProjects.userOf(
                        folder, "on: {Menu: {remind: {text: Hi, " + fields + "}, say: '{{reminders[0].next}}?'}}")
                .granting(BOTH);

        assertThat(user.say("menu").text()).isEqualTo(next + "?");
    }

    @Test
    void yamlKeepsATimersIdToPauseAndResumeIt() {
        TestSkill skill = TestProjects.in(folder, "skill.yaml", """
    on:
      Order: {timer: {duration: PT1M, announce: Pour it.}, set: {user.timer: "{{timer.id}}"}, say: "On?"}
      Menu: {pauseTimer: "{{user.timer}}", say: "{{timers[0].paused}}?"}
      Pay: {resumeTimer: "{{user.timer}}", say: "{{timers[0].remaining}}?"}
    """).start();
        TestUser user = play(skill.newUser().granting(BOTH), "order > On?\nmenu > true?");
        skill.advance(Duration.ofMinutes(5));
        play(user, "pay > PT1M?");
        skill.advance(Duration.ofMinutes(1));

        assertThat(user.inbox()).containsExactly("Pour it.");
    }

    @Test
    void handlerThatNeedsTwoConsentsSetsEachAlertOnce() {
        play(
                TestProjects.userOf(
                        folder,
                        "on: {Order: {timer: PT5M, remind: {text: Hi, in: PT1H}, say: '{{timers[1].id ?? 1}}?'}}"),
                "order > Do you allow tea room to set timers?\nyes > Do you allow tea room to set reminders?\nyes > 1?");
    }

    @Test
    void backendIsCalledOnlyOnceThereIsConsent() {
        var calls = new AtomicInteger();
        TestSkill skill = TestProjects.in(
                        folder,
                        "skill.yaml",
                        "on: {Order: {call: {post: 'https://example.com/'}, timer: PT1M, say: 'On?'}}")
                .backend(
                        call -> new WebCall.Response(200, JsonNodeFactory.instance.numberNode(calls.incrementAndGet())))
                .start();

        play(skill.newUser(), "order > Do you allow tea room to set timers?\nyes > On?");

        assertThat(calls).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    timer: 5 minutes                         | not a duration such as PT5M
    timer: {label: tea}                      | has no duration
    remind: {text: Hi}                       | needs "text", and
    remind: {text: Hi, at: noon}             | not a time such as 07:30
    remind: {text: Hi, at: "07:00", every: [mondy]} | some days such as
    remind: {text: Hi, in: PT1H, evry: day}  | Did you mean "every"?
    """)
    void mistakeIsFoundBeforeAnyTurn(String part, String message) {
        assertThatThrownBy(() -> TestProjects.userOf(folder, "on: {Menu: {" + part + "}}"))
                .hasMessageContaining(message);
    }
}
