package io.antiphon.acdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcdlCompilerTest {

    private static final String SOUND = """
            type Where { optional City city, optional DATE day }
            type Report { NUMBER high }
            ask = utterances<Where>(["weather in {city} on {day}"])
            @validateArg(length(city) > 1, whatCity, getWeather.arguments.city)
            action Report getWeather(City city, DATE day, String unit = "C")
            dialog Nothing Tell<T>(Action action, T result) { sample { response(report, Notify {actionName = action}, payload = result) } }
            dialog Nothing Weather {
              sample {
                asked = expect(Invoke, ask) // in any order
                ensure({arguments = [getWeather.arguments.city], response = whatCity},)
                result = getWeather(asked.city, day = asked.day)
                if (result.high > 30 && [1, 2][0] == 1) { Tell(getWeather, result) } else { Tell<Report>(getWeather, Report {high = 0}) }
              }
            }
            mySkill = skill(locales = [Locale.en_US], dialogs = [Weather], policies = [ResetAllArguments {action = getWeather}])
            """;

    @Test
    void validProjectHasNoFindings() {
        assertThat(skill(SOUND).findings()).isEmpty();
    }

    @Test
    void everyNameAndTypeErrorIsReportedInOneRunWithItsPlaceAndASuggestion() {
        String broken = SOUND.replace("NUMBER high", "NUMBR high")
                .replace("{city} on", "{cty} on")
                .replace("response = whatCity", "response = watCity")
                .replace("asked.city, day = asked.day", "asked.day, dya = asked.day")
                .replace("result.high >", "result.hihg >");

        assertThat(skill(broken).findings())
                .containsExactly(
                        "main.acdl:3:15: error: There is no type \"NUMBR\". Did you mean \"NUMBER\"? Correct the name, or declare or import it.",
                        "main.acdl:4:26: error: The utterance has the slot \"cty\", and the event's type has no such field. Did you mean \"city\"? Declare the field, or use one of: city, day.",
                        "main.acdl:11:65: error: There is no name \"watCity\". Did you mean \"whatCity\"? Correct the name, or declare or import it.",
                        "main.acdl:12:31: error: The argument \"city\" of \"getWeather\" must be of the type \"City\", not \"DATE\". Use a value of that type, or change the declaration.",
                        "main.acdl:12:36: error: \"getWeather\" has no argument \"dya\". Did you mean \"day\"? It has city, day, unit.",
                        "main.acdl:13:16: error: \"result\" has no \"hihg\". Did you mean \"high\"? It has high.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            import prompts.reprot                                          ~ no "reprot" in prompts. Did you mean "report"?
            import com.example.gone.*  x = anything                        ~ library "com.example.gone" is missing
            x = getWeather("Oslo")                                         ~ lacks the argument "day"
            x = getWeather("a", "b", "c", "d")                             ~ more arguments than it accepts
            x = getWeather("a", "b")                                       ~ cannot be used outside a sample
            x = Report {high = "hot"}                                      ~ must be of the type "NUMBER", not "String"
            x = Report {}                                                  ~ lacks the field "high"
            Where x = Report {high = 1}                                    ~ must be of the type "Where", not "Report"
            List<City, City> x = []                                        ~ takes 1 type arguments, not 2
            x = 1 && true                                                  ~ must be of the type "Boolean", not "Number"
            x = Locale.en_UK                                               ~ Did you mean
            x = getWeather.arguments.cty                                   ~ Did you mean "city"?
            x = ask()                                                      ~ cannot be called
            x = y  y = x                                                   ~ defined by itself
            x = apla("../../../etc/passwd")                                ~ no document at
            x = intent(["hi"])                                             ~ not supported
            x = utterances<Report>(["{high"])                              ~ has an unmatched brace
            type Report {}                                                 ~ declared twice, first in main.acdl:3
            type A : B {}  type B : A {}                                   ~ would extend itself
            @local(Locale.en_US) x = 1                                     ~ Did you mean "locale"?
            dialog Report D() { sample { "text" } }                        ~ last statement must be of the type "Report"
            dialog D(Action1<City, Report> f) { sample {} }  x = D(Tell)   ~ must be of the type "action Report (City)"
            dialog A { sample { B() } }  dialog B { sample { A() } }       ~ endlessly recursive: A → B → A
            x = [1, 2                                                      ~ ends too early
            x = f(a b)                                                     ~ "b" is not allowed here
            x = “curly”                                                    ~ straight double quotes
            x = "open                                                      ~ no closing quote
            /* open                                                        ~ never ends
            """)
    void errorInADeclarationIsReported(String source, String message) {
        assertThat(skill(SOUND).source("other", AcdlTestProject.HEAD + source).findings())
                .singleElement()
                .asString()
                .startsWith("other.acdl:2:")
                .contains("error", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            expect(Invoke, variations(ask, ask))                     ~ error: variations() cannot be used in a sample
            expect(Invoke, ask) response(report, Bye {}, ReqMore {}) ~ error: The act ReqMore cannot follow Bye
            expect(Invoke, ask) response(report, Bye)                ~ put its fields in braces
            response(report, Bye {})                                 ~ warning: No conversation can reach this sample
            getWeather("Oslo", expect(Invoke, utterances<Where>(["hi"])).day) ~ warning: No sample asks for getWeather.day
            """)
    void errorInASampleIsReported(String statements, String message) {
        assertThat(skill(SOUND.replace("[Weather]", "[Other]") + "dialog Other { sample { " + statements + " } }")
                        .findings())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void typeThatIsNotImportedSaysWhatToImport() {
        assertThat(skill(SOUND)
                        .source("other", "namespace other\ntype T { TIME at }")
                        .findings())
                .singleElement()
                .asString()
                .endsWith("Add: import com.amazon.ask.types.builtins.AMAZON.TIME");
    }

    @Test
    void namesCanBeWrittenInFullAndKeywordsCanBeNames() {
        assertThat(skill(SOUND).source("other", """
                namespace com.example.action;
                enum Size { small, large }
                type T { com.amazon.alexa.schema.String type; test.Where action }
                dialog T make(T sample) { sample {
                  action = sample
                  action
                  response = T {type = "a\\"b\\u00e9", action = test.Where {}}
                  response
                } }
                size = Size.large
                """).findings()).isEmpty();
    }

    @Test
    void localeWithoutUtterancesOrPromptsIsWarnedOf() {
        assertThat(skill(SOUND.replace("ask = ", "@locale(Locale.de_DE) ask = "))
                        .findings())
                .singleElement()
                .asString()
                .contains("warning: The event has no utterances for en-US");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void fileAsWindowsSavesItReadsTheSame(String charset) {
        byte[] saved = ("\uFEFF" + AcdlTestProject.HEAD + SOUND + "x = y")
                .replace("\n", "\r\n")
                .replace("  ", "\u00A0\t")
                .getBytes(Charset.forName(charset));

        assertThat(skill("")
                        .file("skill-package/conversations/main.acdl", saved)
                        .findings())
                .singleElement()
                .asString()
                .startsWith("main.acdl:17:5: error: There is no name \"y\"");
    }

    static Stream<Arguments> excesses() {
        IntFunction<String> doubling = i -> "dialog D%d { sample { D%d() D%2$d() } }\n".formatted(i, i + 1);
        return Stream.of(
                Arguments.of("x = " + "[".repeat(100_000), "nested too deep"),
                Arguments.of("x = " + "!".repeat(100_000) + "true", "nested too deep"),
                Arguments.of("type T { " + "List<".repeat(10_000), "nested too deep"),
                Arguments.of(
                        "dialog D { sample { " + "if (true) {} else ".repeat(10_000) + "{} } }", "nested too deep"),
                Arguments.of("x = true" + " && true".repeat(50_000), "more than 200 deep"),
                Arguments.of("x = ask" + ".a".repeat(50_000), "more than 200 deep"),
                Arguments.of(lines(5000, i -> "a%d = a%d\n".formatted(i, i + 1)) + "a5000 = 1", "more than 200 deep"),
                Arguments.of(
                        "a0 = 1\n" + lines(60, i -> "a%d = {l = a%d, r = a%2$d}\n".formatted(i + 1, i)),
                        "more than 50000 parts"),
                Arguments.of(
                        lines(40, doubling) + "dialog D40 { sample { expect(Invoke, ask) } }", "limit of 50000 steps"),
                Arguments.of(lines(40, doubling) + "dialog D40 { sample { 1 } }", "limit of 5000000 expressions"),
                Arguments.of(
                        "dialog D(Dialog1 f) { sample { f(f) } } dialog E { sample { D(D) } }", "endlessly recursive"),
                Arguments.of("// " + "x".repeat(2_000_000), "limit of 1000000 characters"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("excesses")
    void oversizedSourceIsRejectedAndTheLimitIsNamed(String source, String limit) {
        assertThat(skill(SOUND.replace(", dialogs = [Weather]", "") + source).findings())
                .anySatisfy(finding -> assertThat(finding).contains("error", limit));
    }

    @Test
    void damagedSourceGivesFindingsAndNeverAnException() {
        List<String> tokens = Pattern.compile("\\w+|\"[^\"]*\"|\\s+|.")
                .matcher(SOUND)
                .results()
                .map(MatchResult::group)
                .toList();
        List<String> words = Stream.concat(
                        tokens.stream().filter(token -> token.matches("\\w+")),
                        Stream.of("nothing", "Offer", "variations", "Thing", "Action1", "locale", "Optional", "Args"))
                .toList();
        var dice = new Random(20_300_102);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            var damaged = new ArrayList<>(tokens);
            for (int edits = 1 + dice.nextInt(3); edits > 0; edits--) {
                int at = dice.nextInt(damaged.size());
                // Most edits replace one word with another. The syntax stays valid, so the later stages are tested too.
                switch (damaged.get(at).matches("\\w+") ? 0 : dice.nextInt(12)) {
                    case 0 -> damaged.set(at, words.get(dice.nextInt(words.size())));
                    case 1 -> damaged.remove(at);
                    case 2 -> damaged.add(at, tokens.get(dice.nextInt(tokens.size())));
                    case 3 -> damaged.add(at, Character.toString(dice.nextInt(0x3000)));
                    default -> edits++;
                }
            }
            AcdlTestProject skill = skill(String.join("", damaged));
            List<String> findings = Assertions.assertDoesNotThrow(skill::findings, () -> String.join("", damaged));
            assertThat(findings).allMatch(finding -> finding.matches("main\\.acdl:[1-9]\\d*(:[1-9]\\d*)?: .+"));
            refused += findings.isEmpty() ? 0 : 1;
        }
        assertThat(refused).isGreaterThan(1200);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }

    private static AcdlTestProject skill(String acdl) {
        return AcdlTestProject.of(acdl).prompts("whatCity: Where?\nreport: Fine.");
    }
}
