package io.antiphon.acdl.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.antiphon.acdl.AcdlTestProject;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Tests conversations that differ from the samples, in a skill for flights, hotels and the weather. */
class TravelTest {

    private static final AcdlEngine ENGINE = AcdlTestConversation.engine(
            AcdlTestProject.of("""
                    type Trip { optional City from, optional City to, optional DATE date }
                    type Flight { String code, optional NUMBER price }
                    type Stay { optional City city, optional NUMBER nights, optional Bed bed }
                    fly = utterances<Trip>(["find a flight", "fly to {to}", "fly from {from}", "fly from {from} to {to} {date}"])
                    aDate = utterances<Trip>(["{date}", "try {date}"])
                    sleep = utterances<Stay>(["I need a hotel", "a hotel in {city} for {nights} nights"])
                    weather = utterances<Stay>(["what's the weather", "what's the weather in {city}"])
                    bookIt = utterances(["book it", "reserve that flight"])
                    yes = utterances(["yes", "make it so"])
                    no = utterances(["no"])
                    action Flight search(City from, City to, DATE date)
                    action book(Flight flight)
                    @validateArg(nights >= 1 && nights <= 14, tooLong, hotel.arguments.nights)
                    @validateArg(isInCatalog(bed), noSuchBed, hotel.arguments.bed)
                    action hotel(City city, NUMBER nights, optional Bed bed, String board = "breakfast")
                    action forecast(City city)
                    s = search.arguments
                    h = hotel.arguments
                    dialog Travel {
                      sample {
                        trip = expect(Invoke, fly)
                        ensure({arguments = [s.from], response = whence}, {arguments = [s.to], response = whither},
                               {arguments = [s.from, s.to], response = route},
                               {arguments = [s.date], response = whatDay, followupPrompt = {prompt = whichDate}})
                        flight = search(trip.from, trip.to, trip.date)
                        if (!exists(flight.price)) {
                          response(none, Notify {actionName = search, success = false}, ReqAlt {arguments = [s.date]})
                        } else {
                          response(fare, Notify {actionName = search}, payload = flight)
                          response(offer, Offer {actionName = book})
                          expect(Invoke, bookIt)
                          confirmAction(sure, book, flight)
                          expect(Affirm, yes)
                          book(flight)
                          response(booked, Notify {actionName = book},
                                   Offer {actionName = hotel, carryOverArguments = [{argument = h.city, source = s.to}]})
                        }
                      }
                      sample {
                        stay = expect(Invoke, sleep)
                        ensure({arguments = [h.city], response = where}, {arguments = [h.nights], response = howLong}, {arguments = [h.bed], response = whatBed})
                        confirmArgs([{arguments = [h.nights], response = nightsRight}])
                        hotel(stay.city, stay.nights, stay.bed)
                        response(reserved, Notify {actionName = hotel}, Bye {})
                      }
                      sample {
                        asked = expect(Invoke, weather)
                        forecast(asked.city)
                        response(sunny, Notify {actionName = forecast}, ReqMore {})
                      }
                    }
                    """).types("Bed: single, double/king size").prompts("""
                    whence: From where?
                    whither: To where?
                    route: From where to where?
                    whatDay: When?
                    whichDate: Name a date.
                    none: No flight. Another day?
                    fare: ${payload.price} euros.
                    offer: Book it?
                    sure: ${payload.code}, sure?
                    booked: Booked. A hotel too?
                    where: Where?
                    howLong: How long?
                    whatBed: Any bed?
                    tooLong: Not ${payload.nights}. How long?
                    noSuchBed: Single or double?
                    nightsRight: ${payload.nights} nights?
                    reserved: Reserved. Bye.
                    sunny: Sunny. More?
                    AlexaConversationsOutOfDomain: Pardon?
                    AlexaConversationsProvideHelp: I book trips.
                    AlexaConversationsRequestMore: What now?
                    AlexaConversationsNotifyFailure: That failed."""));

    private static final String FOUND =
            "fly from Oslo to Rome tomorrow > search(date=2026-06-11, from=Oslo, to=Rome) 90 euros. Book it?\n";

    private final AcdlTestConversation acdlTestConversation = new AcdlTestConversation(ENGINE)
            .answering(
                    "search",
                    given -> given.toString().contains("06-14") ? "{'code': ''}" : "{'code': 'AB1', 'price': 90}");

    @Test
    void onlyWhatIsMissingIsAskedForByThePromptThatFits() {
        new AcdlTestConversation(ENGINE).plays("fly to Rome > From where?");
        new AcdlTestConversation(ENGINE).plays("fly from Oslo > To where?");
        acdlTestConversation.plays("""
                find a flight         > From where to where?
                tomorrow              > From where to where?
                to Rome               > From where?
                Oslo                  > search(date=2026-06-11, from=Oslo, to=Rome) 90 euros. Book it?""");
    }

    @Test
    void answerCanGiveMoreThanWasAskedFor() {
        acdlTestConversation.plays("""
                find a flight                  > From where to where?
                from Oslo to Rome on Friday    > search(date=2026-06-12, from=Oslo, to=Rome) ...""");
    }

    @Test
    void correctionGoesBackToTheCallThatHadTheValue() {
        acdlTestConversation.plays(FOUND + """
                what about Friday       > search(date=2026-06-12, from=Oslo, to=Rome) 90 euros. Book it?
                yes                     > AB1, sure?
                no, to Paris            > search(date=2026-06-12, from=Oslo, to=Paris) 90 euros. Book it?
                reserve that flight     > AB1, sure?
                make it so              > book(flight={code:AB1,price:90}) Booked. A hotel too?""");
    }

    @Test
    void deniedActionIsNotCalledAndCanStillBeChanged() {
        acdlTestConversation.plays(FOUND + """
                yes                     > AB1, sure?
                no                      > What now?
                yes                     > I book trips.
                make it Friday          > search(date=2026-06-12, from=Oslo, to=Rome) 90 euros. Book it?
                no thanks               > What now?
                no                      > Goodbye! END""");
    }

    @Test
    void offerThatNoSampleAcceptsLeadsToItsActionWithWhatItCarries() {
        acdlTestConversation.plays(FOUND + """
                book it                 > AB1, sure?
                yes                     > book(...) Booked. A hotel too?
                yes please              > How long?
                three                   > Any bed?
                no                      > 3 nights?
                yes                     > hotel(board=breakfast, city=Rome, nights=3) Reserved. Bye. END""");
    }

    @Test
    void deniedArgumentIsAskedForAgainAndACorrectedOneConfirmedAgain() {
        acdlTestConversation.plays("""
                a hotel in Rome for two nights > Any bed?
                king size               > 2 nights?
                no                      > How long?
                four                    > 4 nights?
                no, five                > 5 nights?
                yes                     > hotel(bed=double, board=breakfast, city=Rome, nights=5) Reserved. Bye. END""");
    }

    @Test
    void invalidValueIsRejectedAtOnce() {
        acdlTestConversation.plays("""
                a hotel in Rome for forty nights > Not 40. How long?
                twenty                  > Not 20. How long?
                two                     > Any bed?
                hammock                 > Single or double?
                single                  > 2 nights?""");
    }

    @Test
    void requestForAlternativesTakesAValueOrAYes() {
        acdlTestConversation.plays("""
                fly from Oslo to Rome on Sunday > search(date=2026-06-14, from=Oslo, to=Rome) No flight. Another day?
                yes                     > When?
                Sunday                  > search(date=2026-06-14, ...) No flight. Another day?
                Friday                  > search(date=2026-06-12, from=Oslo, to=Rome) 90 euros. Book it?""");
    }

    @Test
    void userCanSwitchDialogsAndComeBack() {
        acdlTestConversation.plays("""
                fly to Rome                   > From where?
                what's the weather in Paris   > forecast(city=Paris) Sunny. More?
                find a flight                 > From where?
                Oslo                          > When?
                tomorrow                      > search(date=2026-06-11, from=Oslo, to=Rome) 90 euros. Book it?
                what's the weather            > forecast(city=Paris) Sunny. More?
                book it                       > AB1, sure?""");
    }

    @Test
    void requestBeforeItsCallIsOutOfDomain() {
        acdlTestConversation.plays("book it > Pardon?\nyes > What now?");

        assertThat(acdlTestConversation.calls).isEmpty();
    }

    @Test
    void openQuestionIsRepeatedAfterHelpThanksAndNonsense() {
        acdlTestConversation.plays("""
                fly from Oslo           > To where?
                help                    > I book trips. To where?
                Rome                    > When?
                blue bananas            > Pardon? Name a date.
                thank you               > You are welcome. Name a date.
                say that again          > You are welcome. Name a date.
                (silence)               > Name a date.
                (silence)               > Goodbye! END""");
    }

    @Test
    void merelyMentionedValueDoesNotRepeatACall() {
        acdlTestConversation.plays(FOUND + "tell me a joke about tomorrow > Pardon? Book it?\nyes > AB1, sure?");
    }

    @Test
    void failedCallTakesTheFailureResponseAndCanBeTriedAgain() {
        var failures = new ArrayDeque<>(List.of("once"));
        acdlTestConversation
                .answering("search", given -> failures.poll() != null ? null : "{'code': 'AB1', 'price': 90}")
                .plays("""
                fly from Oslo to Rome tomorrow > search(...) That failed.
                book it                        > Pardon?
                find a flight                  > search(date=2026-06-11, from=Oslo, to=Rome) 90 euros. Book it?""");
    }

    @Test
    void argumentThatNoSampleAsksForGetsADefaultQuestion() {
        acdlTestConversation.plays("what's the weather > What is the city?\nOslo > forecast(city=Oslo) Sunny. More?");
    }

    @Test
    void intentStandsForTheEventOfItsName() {
        assertThat(acdlTestConversation.send(Intent.of("test.fly", Slot.of("to", "Rome"), Slot.of("from", "Oslo"))))
                .isEqualTo("When?");
        assertThat(acdlTestConversation.send(Intent.of("weather", Slot.of("city", "Oslo"))))
                .isEqualTo("forecast(city=Oslo) Sunny. More?");
    }

    @Test
    void traceSaysWhyAndWhere() {
        acdlTestConversation.plays("fly to Rome > From where?");

        assertThat(acdlTestConversation.trace)
                .extracting(Decision::kind, Decision::subject, Decision::source)
                .containsExactly(
                        tuple(Decision.Kind.HEARD, "test.fly", "skill-package/conversations/main.acdl:22"),
                        tuple(Decision.Kind.PROMPT, "whence", "skill-package/conversations/main.acdl:23"));
        assertThat(acdlTestConversation.trace.getLast().reason()).contains("Missing: search.from, search.date");
    }

    @Test
    void anyConversationGetsWordsEveryTurnAndBooksNothingUnconfirmed() {
        List<String> utterances = List.of(
                "find a flight",
                "fly to Rome",
                "fly from Oslo to Rome tomorrow",
                "Oslo",
                "Sunday",
                "what about Friday",
                "no, Paris",
                "yes",
                "yes",
                "no",
                "book it",
                "I need a hotel",
                "two",
                "forty",
                "single",
                "what's the weather",
                "help",
                "yes, three nights",
                "again");
        var dice = new Random(20_300_102);
        for (int conversation = 0; conversation < 60; conversation++) {
            var user = new AcdlTestConversation(ENGINE)
                    .answering(
                            "search",
                            given -> dice.nextInt(5) == 0
                                    ? null
                                    : dice.nextInt(4) == 0 ? "{}" : "{'code': 'AB1', 'price': 90}");
            var lines = new ArrayList<>(List.of(""));
            while (lines.size() < 20 && !lines.getLast().endsWith("END")) {
                String words = utterances.get(dice.nextInt(utterances.size()));
                String outcome = user.send(new Input.Text(words));
                assertThat(user.reply.speech()).as("%s %s", lines, words).isNotNull();
                assertThat(!outcome.contains("book(")
                                || (words.startsWith("yes") && lines.getLast().endsWith("sure?")))
                        .as("%s %s", lines, words)
                        .isTrue();
                lines.add(words + " > " + outcome);
            }
        }
    }
}
