package io.antiphon.testkit;

import static io.antiphon.testkit.TestProjects.play;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.sdk.FromSlot;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.Hook;
import io.antiphon.sdk.On;
import io.antiphon.sdk.OnError;
import io.antiphon.sdk.Request;
import io.antiphon.sdk.RequestData;
import io.antiphon.sdk.SkillData;
import io.antiphon.sdk.StateChange;
import io.antiphon.sdk.Step;
import io.antiphon.sdk.UserData;
import io.antiphon.sdk.Variable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Value;

@SuppressWarnings("unused") // The router calls the methods.
class AnnotationsTest {

    @TempDir
    private Path folder;

    static class Visitor {
        int looks;
    }

    enum Tea {
        GREEN
    }

    @Handlers
    static class Shop {

        private final String greeting;

        Shop(@Value("${greeting}") String greeting) {
            this.greeting = greeting;
        }

        @On("Order")
        Step counted(
                @FromSlot int cups,
                @FromSlot Tea tea,
                @UserData List<String> orders,
                @SkillData("all") List<Integer> everybodys) {
            orders.add(cups + " " + tea);
            everybodys.add(cups);
            return Step.say("ordered").open("sure");
        }

        @On("Order")
        Reply vague(@FromSlot Optional<LocalDate> day) {
            return Reply.ask(greeting + " "
                    + day.map(LocalDate::getDayOfWeek).map(Object::toString).orElse("whenever"));
        }

        @On(On.DONE + "sure")
        Step done(@RequestData boolean result, Request request) {
            return Step.of(Reply.ask(result + " " + request.total("Order") + " " + request.text("ordered")));
        }

        @On("Pay")
        Step pay(Request request) throws IOException {
            request.context().userData().put("paid", true);
            throw request.visits() == 1 ? new FileNotFoundException() : new IOException();
        }

        @On("Menu")
        Step look(@UserData Visitor visitor) {
            visitor.looks++;
            return Step.say();
        }

        @Variable
        int cupsSold(@SkillData List<Integer> all) {
            return all.stream().mapToInt(cups -> cups).sum();
        }

        @OnError
        Step anyError(Exception error) {
            return Step.of(Reply.say("Any."));
        }

        @OnError
        Step narrowError(FileNotFoundException error, @UserData boolean paid) {
            return Step.of(Reply.say("Narrow, paid " + paid + "."));
        }

        @Hook(Hook.Moment.AFTER_STATE_CHANGE)
        void moved(StateChange change, @UserData List<String> moves) {
            moves.add(change.from() + ">" + change.to());
        }

        @Hook(Hook.Moment.BEFORE_REPLY)
        Reply sign(Reply reply) {
            return reply.with(Attachment.QuickReplies.of("Menu"));
        }
    }

    @Test
    void javaAndYamlShareOneConversation() {
        TestUser user = play(shop().newUser(), """
                order 2 sencha     > 2 GREEN, 2 sold. Sure?
                yes                > true 1 2 GREEN, 2 sold.
                order for tomorrow > Hi THURSDAY
                order              > Hi whenever
                """);

        assertThat(user.data().get("moves", String[].class).orElseThrow()).containsExactly(">sure", "sure>");
        assertThat(user.say("order").quickReplies()).containsExactly("Menu");
    }

    @Test
    void storedFieldsThatTheClassLacksAreKept() {
        TestUser user = shop().newUser();
        user.data().put("visitor", Map.of("since", 2029));

        user.say("menu");

        assertThat(user.data().json("visitor").orElseThrow()).hasToString("{\"since\":2029,\"looks\":1}");
    }

    @Test
    void narrowestErrorHandlerAnswersAndSeesNoChanges() {
        play(shop().newUser(), "pay > Narrow, paid false.\npay > Any.");
    }

    @Handlers
    static class UnknownIntent {
        @On("Ordre")
        Step order() {
            return Step.say();
        }
    }

    @Handlers
    static class UnknownSlot {
        @On("Order")
        Step order(@FromSlot int mugs) {
            return Step.say();
        }
    }

    @Handlers
    static class UnreadableSlot {
        @On("Order")
        Step order(@FromSlot Thread cups) {
            return Step.say();
        }
    }

    @Handlers
    static class UnboundParameter {
        @On("Order")
        Step order(String tea) {
            return Step.say();
        }
    }

    @Handlers
    static class WrongResult {
        @On("Order")
        String order() {
            return "";
        }
    }

    @Handlers
    static class BadCondition {
        @On(value = "Order", when = "visits >")
        Step order() {
            return Step.say();
        }
    }

    @Handlers
    static class TakenByYaml {
        @On("Menu")
        Step order() {
            return Step.say();
        }
    }

    static class NotMarked {
        @On("Order")
        Step order() {
            return Step.say();
        }
    }

    @Test
    void mistakeFailsAtStartUpWithTheMethodsName() {
        Map.<Class<?>, String>of(
                        UnknownIntent.class, "no interaction model has the intent 'Ordre'",
                        UnknownSlot.class, "no slot 'mugs'. They have: cups, day, tea",
                        UnreadableSlot.class, "cannot be read as a Thread",
                        UnboundParameter.class, "'String tea'",
                        WrongResult.class, "must return a Step",
                        BadCondition.class, "needs a value",
                        TakenByYaml.class, "skill.yaml:1 handles 'Menu'",
                        NotMarked.class, "lacks @Handlers")
                .forEach((type, cause) -> assertThatThrownBy(
                                () -> TestProjects.in(folder, "skill.yaml", "on: {Menu: Tea.}")
                                        .with(type)
                                        .start())
                        .hasMessageStartingWith(type.getSimpleName() + ".order: ")
                        .hasMessageContaining(cause));
    }

    private TestSkill shop() {
        return TestProjects.in(folder, "skill.yaml", """
                config: {greeting: Hi}
                states:
                  sure:
                    on: {enter: Sure?, AMAZON.YesIntent: {finish: true}}
                replies:
                  ordered: "{{user.orders}}, {{cupsSold}} sold."
                """).with(Shop.class).start();
    }
}
