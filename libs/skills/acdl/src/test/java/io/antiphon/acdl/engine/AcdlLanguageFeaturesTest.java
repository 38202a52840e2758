package io.antiphon.acdl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.acdl.AcdlTestProject;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.skillpackage.files.SkillFiles;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Tests how the less common features of ACDL behave in a conversation. */
class AcdlLanguageFeaturesTest {

    private static final String PAGING = """
            namespace com.example.paging
            import com.amazon.ask.types.builtins.AMAZON.NUMBER

            type Page<Item> { List<Item> items; Optional<String> next }
            type Pick { NUMBER index }
            type Shown<Item> { Page<Item> page }
            nextPage = utterances<Nothing>(["next", "show me more"])
            pick = utterances<Pick>(["number {index}", "{index}"])
            usual = apla("../response/prompts/page")

            /** Gives the item that the user picks. */
            dialog Item browse<Item>(Action1<Optional<String>, Page<Item>> getPage, action Item choose(Page<Item> page, NUMBER index), Response<Shown<Item>> shown = usual,) {
              sample {
                first = getPage(nothing)
                response(shown, Notify {actionName = getPage}, payload = Shown<Item> {page = first})
                last = more(getPage, first, shown)
                choose(last, expect(Invoke, pick).index)
              }
            }
            dialog Page<Item> more<Item>(Action1<Optional<String>, Page<Item>> getPage, Page<Item> page, Response shown) {
              sample { page }
              sample {
                expect(Invoke, nextPage)
                next = getPage(page.next)
                response(shown, Notify {actionName = getPage}, payload = {page = next})
                next
              }
            }
            """;

    @Test
    void genericDialogOfALibraryPagesFurtherThanItsSamples() {
        AcdlTestProject skill = AcdlTestProject.of("""
                        import com.example.paging.*
                        type Book { String title }
                        action Page<Book> books(Optional<String> token)
                        action Book open(Page<Book> page, NUMBER index)
                        dialog Main { sample {
                          expect(Invoke, utterances(["what books are there"]))
                          book = browse<Book>(getPage = books, choose = open)
                          response(opened, Notify {actionName = open}, payload = book)
                        } }""")
                .prompts("opened: Enjoy ${payload.title}.")
                .file("node_modules/@example/paging/src/paging.acdl", PAGING)
                .file(
                        "node_modules/@example/paging/response/prompts/page/document.json",
                        AcdlTestProject.speaking("${payload.page.items[0].title}?"))
                .file("node_modules/@example/paging/examples/skill/conversations/clash.acdl", PAGING)
                .file("node_modules/unused/broken.acdl", "namespace unused }");

        new AcdlTestConversation(AcdlTestConversation.engine(skill))
                .answering(
                        "books",
                        given -> "{'items': [{'title': 'B%1$s'}], 'next': '%1$s+'}"
                                .formatted(given.path("token").asString("")))
                .answering("open", given -> given.at("/page/items/0").toString())
                .plays("""
                        what books are there > books() B?
                        next                 > books(token=+) B+?
                        show me more         > books(token=++) B++?
                        next                 > books(token=+++) B+++?
                        one                  > open(index=1, page=...) Enjoy B+++.""");
    }

    @Test
    void resultThatIsMadeFromAnotherTakesItsPlaceInOtherSamples() {
        new AcdlTestConversation(
                        AcdlTestConversation.engine(AcdlTestProject.of("""
                        type Page { NUMBER number }
                        action Page search()
                        action Page turn(NUMBER from)
                        action buy(Page page)
                        dialog Page Start() { sample { expect(Invoke, utterances(["show the offers"])) page = search() response(ok, Notify {actionName = search}) page } }
                        dialog Page Next(Page page) { sample { expect(Invoke, utterances(["next"])) next = turn(page.number) response(ok, Notify {actionName = turn}) next } }
                        dialog Shop {
                          sample { Next(Start()) }
                          sample { page = Start() expect(Invoke, utterances(["buy it"])) buy(page) response(ok, Notify {actionName = buy}) }
                        }""").prompts("ok: OK.")))
                .answering("search", given -> "{'number': 1}")
                .answering(
                        "turn",
                        given -> "{'number': %d}".formatted(given.path("from").asInt() + 1))
                .plays("""
                        show the offers > search() OK.
                        next            > turn(from=1) OK.
                        next            > turn(from=2) OK.
                        buy it          > buy(page={number:3}) OK.""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            r.n > 2 && r.n <= 3 && !(r.n == 4)                  ~ yes
            r.n < 3 || r.n >= 4 || r.word != "tea"              ~ no
            and(ge(r.n, 3), not(lt(r.n, -1.5)))                 ~ yes
            or(notEqual(r.n, 3), equal(r.word, "milk"))         ~ no
            size(r.words) == 2 && r.words[1] == "b"             ~ yes
            length(r.word) == 3 && exists(r.word)               ~ yes
            in(r.word, ["coffee", "tea"]) && r.word in r.words  ~ no
            r.absent == nothing && !exists(r.words[5])          ~ yes
            r.absent > 0 || r.absent <= 0                       ~ no
            """)
    void conditionsChooseTheResponse(String condition, String said) {
        new AcdlTestConversation(AcdlTestConversation.engine(
                        AcdlTestProject.of("""
                        type Base { Number n, optional Number absent }
                        type R : Base { String word, List<String> words }
                        action R get()
                        dialog D { sample {
                          expect(Invoke, utterances(["go"]))
                          r = get()
                          word = if (%s) { "yes" } else if (false) { "never" } else { "no" }
                          response(say, Notify {actionName = get}, payload = {word = word})
                        } }""".formatted(condition)).prompts("say: ${payload.word}")))
                .answering("get", given -> "{'n': 3, 'word': 'tea', 'words': ['a', 'b']}")
                .plays("go > get() " + said);
    }

    @Test
    void samplesSayWhatADenialAndAFailureLeadTo() {
        AcdlEngine engine = AcdlTestConversation.engine(AcdlTestProject.of("""
                type Sum { NUMBER amount }
                pay = utterances<Sum>(["pay {amount} euros"])
                type Receipt { String id }
                action Receipt send(NUMBER amount)
                dialog Confirmed(Sum sum) { sample { response(sure, ConfirmAction {actionName = send}, payload = sum) } }
                dialog Pay {
                  sample {
                    Confirmed(expect(Invoke, pay))
                    expect(Deny, utterances(["certainly not"]))
                    response(howMuch, Request {arguments = [send.arguments.amount]})
                    other = expect(Inform, utterances<Sum>(["{amount}"]))
                    send(other.amount)
                    response(bounced, Notify {actionName = send, success = false}, Bye {})
                  }
                  sample {
                    sum = expect(Invoke, pay)
                    Confirmed(sum)
                    expect(Affirm, utterances(["yes"]))
                    send(sum.amount)
                    response(paid, Notify {actionName = send, success = true})
                  }
                }""")
                .prompts("sure: ${payload.amount} euros?\nhowMuch: How much then?\npaid: Paid.\nbounced: It bounced."));

        new AcdlTestConversation(engine).plays("pay 5 euros > 5 euros?\nyes > send(amount=5) Paid.");
        new AcdlTestConversation(engine).plays("pay 5 euros > 5 euros?\nno > How much then?\n7 > send(amount=7) Paid.");
        new AcdlTestConversation(engine)
                .answering("send", given -> null)
                .plays("pay 5 euros > 5 euros?\nyes > send(amount=5) It bounced. END");
        new AcdlTestConversation(engine)
                .answering("send", given -> "{}")
                .plays("pay 5 euros > 5 euros?\nyes > send(amount=5) It bounced. END");
    }

    @Test
    void secondCallOfAnActionCanTakeTheSlotsTheOtherWayRound() {
        new AcdlTestConversation(AcdlTestConversation.engine(
                        AcdlTestProject.of("""
                        type Trip { City from, City to, optional DATE date }
                        action Trip leg(City from, City to, DATE date)
                        action both(Trip out, Trip back)
                        dialog D { sample {
                          t = expect(Invoke, utterances<Trip>(["from {from} to {to} {date}"]))
                          out = leg(t.from, t.to, t.date)
                          response(whenBack, Notify {actionName = leg}, Request {arguments = [leg.arguments.date]})
                          r = expect(Inform, utterances<Trip>(["{date}"]))
                          both(out, leg(t.to, t.from, r.date))
                          response(done, Notify {actionName = both}, payload = {day = t.date})
                        } }""").prompts("whenBack: Found. Back when?\ndone: Out on ${payload.day}.")))
                .plays("""
                        from Oslo to Rome tomorrow > leg(date=2026-06-11, from=Oslo, to=Rome) Found. Back when?
                        Sunday > leg(date=2026-06-14, from=Rome, to=Oslo) both(back={from:Rome,to:Oslo,date:2026-06-14}, out={from:Oslo,to:Rome,date:2026-06-11}) Out on 2026-06-11.""");
    }

    @Test
    void eventsForOneActionKeepTheirOwnConstantsAndRecordsKeepTheirSlots() {
        new AcdlTestConversation(AcdlTestConversation.engine(
                        AcdlTestProject.of("""
                        @catalog(listBasedCatalog({value = "kitchen"}, {value = "lounge", synonyms = ["living room"]}))
                        type Place : String
                        type Lamp { optional Place place, optional NUMBER level }
                        action set(Boolean on, Lamp lamp)
                        dialog Nothing Switch(Event<Lamp> event, Boolean on) { sample {
                          lamp = expect(Invoke, event)
                          ensure({arguments = [set.arguments.lamp.properties.level], response = howBright}, {arguments = [set.arguments.lamp.properties.place], response = where})
                          set(on, lamp)
                          response(ok, Notify {actionName = set})
                        } }
                        dialog D {
                          sample { Switch(utterances<Lamp>(["light up the {place}", "lights on"]), true) }
                          sample { Switch(utterances<Lamp>(["darken the {place}"]), false) }
                        }
                        s = skill([Locale.en_US], policies = [EnsureArgOrder {arguments = [set.arguments.lamp.properties.place, set.arguments.lamp.properties.level]}])
                        """).prompts("howBright: How bright?\nwhere: Where?\nok: OK.")))
                .plays("""
                        lights on              > Where?
                        kitchen                > How bright?
                        five                   > set(lamp={place:kitchen,level:5}, on=true) OK.
                        darken the living room > set(lamp={place:living room,level:5}, on=false) OK.""");
    }

    @Test
    void fieldOfAResultIsCarriedToAnotherAction() {
        new AcdlTestConversation(
                        AcdlTestConversation.engine(AcdlTestProject.of("""
                        type Where { optional City city }
                        action Where home()
                        action forecast(City city)
                        dialog D {
                          sample { expect(Invoke, utterances(["where do I live"])) home() response(ok, Notify {actionName = home}) }
                          sample { forecast(expect(Invoke, utterances<Where>(["how is the weather"])).city) response(ok, Notify {actionName = forecast}) }
                        }""").prompts("ok: OK.")))
                .answering("home", given -> "{'city': 'Oslo'}")
                .plays("where do I live > home() OK.\nhow is the weather > forecast(city=Oslo) OK.");
    }

    @Test
    void localesHaveTheirOwnSamplesAndDisplayPassesThrough() {
        SkillFiles files = AcdlTestProject.of("""
                        import displays.card
                        @locale(Locale.en_US) english = apla("/lib/en")
                        @locale(Locale.de_DE) german = apla("/lib/de.json")
                        hello = MultiModalResponse {apla = variations(english, german) apl = card}
                        @locale(Locale.en_US) hi = utterances(["greet me"])
                        @locale(Locale.de_DE) hallo = utterances(["begrüße mich"])
                        greet = variations(hi, hallo)
                        action greeting(String word)
                        dialog D {
                          @locale(Locale.de_DE) sample { expect(Invoke, greet) greeting("de") response(hello, Notify {actionName = greeting}) }
                          @locale(Locale.en_US) sample { expect(Invoke, greet) greeting("en") response(hello, Notify {actionName = greeting}, payload = {title = "Hi"}) }
                        }""")
                .file("skill-package/lib/en/document.json", AcdlTestProject.speaking("Hello."))
                .file("skill-package/lib/de.json", AcdlTestProject.speaking("Hallo."))
                .file(
                        "skill-package/response/displays/card/document.json",
                        "{\"type\": \"APL\", \"mainTemplate\": {\"item\": {\"text\": \"${payload.title}\"}}}")
                .files();

        new AcdlTestConversation(AcdlTestConversation.engine(files, Locale.GERMANY))
                .plays("begrüße mich > greeting(word=de) Hallo.\nstopp > Auf Wiedersehen! END");
        AcdlTestConversation acdlTestConversation = new AcdlTestConversation(
                        AcdlTestConversation.engine(files, Locale.US))
                .plays("greet me > greeting(word=en) Hello.");

        JsonNode directive = acdlTestConversation
                .reply
                .all(Attachment.Directive.class)
                .getFirst()
                .json();
        assertThat(directive.at("/document/mainTemplate/item/text").asString()).isEqualTo("${payload.title}");
        assertThat(directive.at("/datasources/title").asString()).isEqualTo("Hi");
    }

    @Test
    void randomPromptsVaryInAConversationAndAreTheSameInTheNext() {
        AcdlEngine engine = AcdlTestConversation.engine(AcdlTestProject.of(
                        "dialog D { sample { expect(Invoke, utterances([\"go\"])) response(any, ReqMore {}) } }")
                .prompts("any: ${Math.floor(Math.random() * 1000)}"));
        Function<AcdlTestConversation, List<String>> five =
                acdlTestConversation -> Stream.generate(() -> acdlTestConversation.send(new Input.Text("go")))
                        .limit(5)
                        .toList();

        assertThat(five.apply(new AcdlTestConversation(engine)))
                .isEqualTo(five.apply(new AcdlTestConversation(engine)))
                .doesNotHaveDuplicates();
    }
}
