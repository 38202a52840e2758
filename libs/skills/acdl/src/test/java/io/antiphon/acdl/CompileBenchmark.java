package io.antiphon.acdl;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.skillpackage.findings.FindingCollector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Prints how long a project of 20 files takes to compile. {@code make bench-acdl} runs it, and {@code make test} does not. */
class CompileBenchmark {

    private static final int FILES = 20;
    private static final int ACTIONS_A_FILE = 5;
    private static final int RUNS = 30;

    private static final String DIALOG = """
            type Wish# { optional City from, optional City to, optional DATE day, optional NUMBER seats }
            type Found# { List<Wish#> options, NUMBER price }
            type Shown# { Found# found }
            ask# = utterances<Wish#>([
              "find trip #", "find trip # to {to}", "find trip # from {from} to {to}",
              "find trip # on {day}", "find {seats} seats on trip # to {to} {day}",
            ])
            @validateArg(seats >= 1 && seats <= 9, prompt#, find#.arguments.seats)
            action Found# find#(City from, City to, DATE day, optional NUMBER seats)
            dialog Nothing Trip# {
              sample {
                wish = expect(Invoke, ask#)
                ensure(
                  RequestArguments {arguments = [find#.arguments.from], response = prompt#},
                  RequestArguments {arguments = [find#.arguments.to], response = prompt#},
                  RequestArguments {arguments = [find#.arguments.day], response = prompt#}
                )
                confirmAction(prompt#, find#, wish)
                found = find#(wish.from, wish.to, wish.day, wish.seats)
                if (size(found.options) > 0 && found.price < 1000) {
                  Tell(prompt#, find#, Shown# {found = found})
                } else {
                  response(prompt#, Notify {actionName = find#, success = false}, ReqAlt {arguments = [find#.arguments.day]})
                }
              }
            }
            """;

    @Test
    void twentyFiles() {
        AcdlTestProject skill = new AcdlTestProject()
                .source(
                        "tell",
                        AcdlTestProject.HEAD
                                + "dialog Nothing Tell<T>(Response prompt, Action api, T shown) { sample { response(prompt, Notify {actionName = api}, ReqMore {}, shown) } }");
        for (int file = 1; file < FILES; file++) {
            List<String> numbers = IntStream.range(file * ACTIONS_A_FILE, (file + 1) * ACTIONS_A_FILE)
                    .mapToObj(String::valueOf)
                    .toList();
            skill.source(
                    "trips" + file,
                    AcdlTestProject.HEAD
                            + numbers.stream().map(n -> DIALOG.replace("#", n)).collect(Collectors.joining()));
            numbers.forEach(n -> skill.prompts("prompt" + n + ": It costs ${payload.found.price} euros."));
        }
        SkillFiles files = skill.files();
        SkillPackage read = SkillPackageReader.read(files).skill();
        var millis = new ArrayList<Long>();
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            assertThat(AcdlCompiler.compile(files, read, new FindingCollector()))
                    .isPresent();
            millis.add(Duration.ofNanos(System.nanoTime() - start).toMillis());
        }
        List<Long> warm = millis.subList(RUNS / 3, RUNS).stream().sorted().toList();
        System.out.printf(
                "%d files, %d lines: the first run took %d ms. Once warm, the median is %d ms and the slowest %d ms.%n",
                FILES,
                (FILES - 1) * ACTIONS_A_FILE * DIALOG.lines().count(),
                millis.getFirst(),
                warm.get(warm.size() / 2),
                warm.getLast());
    }
}
