package io.antiphon.cli.dev;

import io.antiphon.cli.client.PlatformClient;
import io.antiphon.cli.output.Shell;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** What dev mode tells its user. */
final class Terminal {

    private final PrintStream out;

    Terminal(PrintStream out) {
        this.out = out;
    }

    void say(String text) {
        out.println(text);
    }

    void aboutSkill(String skillId, String text) {
        text.lines().forEach(line -> say("[" + skillId + "] " + line));
    }

    SkillMessages messagesAbout(String skillId) {
        Consumer<String> lines = text -> aboutSkill(skillId, text);
        return new SkillMessages(lines, lines, lines);
    }

    void started(String part) {
        say(String.format(Locale.ROOT, "  %5.1f s  %s", secondsSinceLaunch(), part));
    }

    void ready(String url, String key, Path log, List<String> skillIds) {
        String curl = skillIds.isEmpty()
                ? "curl %s/v1/skills -H %s".formatted(url, Shell.quoted("X-Api-Key: " + key))
                : "curl %s/v1/skills/%s/turns -H %s -H 'Content-Type: application/json' -d '{\"userId\": \"me\", \"launch\": true}'"
                        .formatted(url, skillIds.getFirst(), Shell.quoted("X-Api-Key: " + key));
        say(String.format(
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

                Ctrl-C stops it.""",
                secondsSinceLaunch(),
                url,
                PlatformClient.encoded(key),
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
