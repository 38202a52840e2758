package io.antiphon.cli.dev;

import io.antiphon.cli.client.PlatformHttpClient;
import io.antiphon.cli.output.ShellQuoting;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Prints dev mode's messages for the user. */
final class DevMessagePrinter {

    private final PrintStream out;

    DevMessagePrinter(PrintStream out) {
        this.out = out;
    }

    void print(String text) {
        out.println(text);
    }

    void printForSkill(String skillId, String text) {
        text.lines().forEach(line -> print("[" + skillId + "] " + line));
    }

    SkillOutputListeners listenersFor(String skillId) {
        Consumer<String> lines = text -> printForSkill(skillId, text);
        return new SkillOutputListeners(lines, lines, lines);
    }

    void printStarted(String part) {
        print(String.format(Locale.ROOT, "  %5.1f s  %s", secondsSinceLaunch(), part));
    }

    void printReady(String url, String key, Path log, List<String> skillIds) {
        String curl = skillIds.isEmpty()
                ? "curl %s/v1/skills -H %s".formatted(url, ShellQuoting.quote("X-Api-Key: " + key))
                : "curl %s/v1/skills/%s/turns -H %s -H 'Content-Type: application/json' -d '{\"userId\": \"me\", \"launch\": true}'"
                        .formatted(url, skillIds.getFirst(), ShellQuoting.quote("X-Api-Key: " + key));
        print(String.format(
                Locale.ROOT,
                """

                Antiphon is ready after %.1f s.

                  Console  %s/#key=%s
                  URL      %s
                  API UI   %s/swagger-ui.html
                  API key  %s
                  Skills   %s
                  Log      %s

                %s

                Press Ctrl-C to stop.""",
                secondsSinceLaunch(),
                url,
                PlatformHttpClient.urlEncode(key),
                url,
                url,
                key,
                skillIds.isEmpty() ? "none from folders" : String.join(", ", skillIds),
                log,
                curl));
    }

    private static double secondsSinceLaunch() {
        return ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0;
    }
}
