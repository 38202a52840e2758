package io.antiphon.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.routing.SkillConfigOverrides;
import io.antiphon.routing.SkillProject;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Order: {say: helo}                          | error: There is no view "helo". Did you mean "hello"?
            Order: Hi {{nmae}}.                         | error: Nothing gives the variable "nmae"
            Order: {say: hello}                         | replies/en.yaml:1: error: Nothing gives the variable "name"
            Order: Have {{slots.cup}}.                  | There is no "slots.cup". Did you mean "cups"?
            Order: See $t(nowhere).                     | There is no view "nowhere"
            Order: At {{visits, money}}.                | no format "money"
            Order: {goTo: nowhere}                      | There is no state "nowhere"
            Order: {end: true, back: true}              | both "back" and "end"
            Order: {when: visits = 1}                   | == to compare
            Order: {set: {coins: 1}}                    | is not a valid data path
            Order: {needs: money}                       | cannot need "money"
            Order: {call: {get: "{{config.url}}"}}      | There is no "config.url"
            Order: {call: {get: "http://x", timeout: 2}}         | timeout must be a number followed by s or ms
            Order: {say: {{visits}} }                   | Put the text in quotes
            Order: [One., Two.]                         | never reached
            Order: {sya: x}                             | error: The field "sya" is unknown
            Odrer: Fine.                                | Did you mean "Order"?
            Order: In {{request.locle}}.                | Did you mean "locale"?
            Order: {say: How many?, elicit: cup}        | There is no "slots.cup"
            Order: {delegate: Odrer}                    | Did you mean "Order"?
            Order: {add: {user.l: [1]}}                 | Only a number
            Order: {say: {message: x, voice: elf}}      | no voice "elf"
            Order: Wait <prosody rate='slow'> now.      | prosody
            Order: Hi {name}.                           | Single braces
            Order: {channel: alexaa, say: Hi.}          | No channel is called
            Order: {call: {get: "localhost/x"}}         | does not start with http
            Order: a: b                                 | skill.yaml:2: error: This is not valid YAML
            """)
    void mistakeIsFoundWithItsPlace(String handler, String finding) throws IOException {
        TestProjects.in(folder, "skill.yaml", "on:\n  " + handler, "replies/en.yaml", "hello: Hello {{name}}.");

        assertThat(findings())
                .anySatisfy(
                        found -> assertThat(found).contains(finding).matches("(skill.yaml:2|replies/en.yaml:1): .*"));
    }

    @Test
    void missingTranslationIsFound() throws IOException {
        TestProjects.in(
                folder,
                "models/de-DE.json",
                TestProjects.model(),
                "replies/en.yaml",
                "a: A\nb_one: B\nb_other: Bs",
                "replies/de.json",
                "{\"a\": \"A\"}");

        assertThat(findings())
                .singleElement()
                .asString()
                .startsWith("replies/en.yaml:2: warning: The view \"b\" has no translation for de");
    }

    @Test
    void aliasesThatMultiplyAreRefused() throws IOException {
        TestProjects.in(
                folder,
                "skill.yaml",
                "a0: &a0 [x, x]\n"
                        + IntStream.range(1, 40)
                                .mapToObj(i -> "a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(i, i - 1))
                                .collect(Collectors.joining()));

        assertThat(findings()).singleElement().asString().contains("more than");
    }

    private List<String> findings() throws IOException {
        return SkillProject.read(
                        SkillFiles.fromPath(folder, PackageLimits.DEFAULTS),
                        SkillConfigOverrides.of("test").withChannels(() -> List.of("rest", "alexa")))
                .readResult()
                .findings()
                .stream()
                .map(Finding::toString)
                .toList();
    }

    @Test
    void oneMistakeIsOneFinding() throws IOException {
        TestProjects.in(
                folder, "skill.yaml", "on: {Order: [{when: visits = 1, say: a}, b]}", "replies/en.yaml", "a: b: c");

        assertThat(findings()).hasSize(2);
    }

    @Test
    void settingThatCannotBeComputedIsAFinding() throws IOException {
        TestProjects.in(
                folder,
                "skill.yaml",
                "config: {a: '{{1 / 0}}'}\naccountLinking: {clientId: $t(x)}\nreplies: {a: b, c: '$t(a, {{1 / 0}})'}");

        assertThat(findings())
                .anyMatch(found -> found.matches("skill.yaml:1: error: .*divides by zero.*"))
                .anyMatch(found -> found.matches("skill.yaml:2: error: .*can only be used in a reply.*"));
    }

    @Test
    void falseAsksForNoDialogStep() throws IOException {
        TestProjects.in(folder, "skill.yaml", "on: {Order: {say: Which?, delegate: false, confirm: false}}");

        assertThat(findings()).isEmpty();
    }
}
