package io.antiphon.housestyle;

import io.antiphon.plugin.Plugin;
import io.antiphon.plugin.Project;
import io.antiphon.plugin.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reports words that a team does not want its skills to say. */
public class HouseStyle implements Plugin {
    private static final Settings DEFAULTS = new Settings(List.of("simply", "obviously"), false);

    /**
     * The plug-in's settings. If {@code strict} is true, a word to avoid is an error, and the skill cannot be deployed.
     */
    record Settings(List<String> avoid, boolean strict) {}

    @Override
    public String id() {
        return "house-style";
    }

    @Override
    public void validate(Project project, Report report) {
        Settings settings = project.settings(DEFAULTS);
        for (String word : settings.avoid()) {
            Pattern pattern = Pattern.compile("(?iU)\\b" + Pattern.quote(word) + "\\b");
            String message = "The house style avoids \"%s\".".formatted(word);
            project.files().forEach((file, text) -> {
                List<String> lines = text.lines().toList();
                IntStream.rangeClosed(1, lines.size())
                        .filter(line -> pattern.matcher(lines.get(line - 1)).find())
                        .forEach(line -> {
                            if (settings.strict()) {
                                report.error(file, line, message, "Leave it out.");
                            } else {
                                report.warn(file, line, message, "Leave it out.");
                            }
                        });
            });
        }
    }

    @Override
    public List<Object> commands(Function<Path, Project> projects) {
        return List.of(new ListWords(projects));
    }

    @Command(name = "house-style", description = "Lists the words that a skill should avoid.")
    static final class ListWords implements Runnable {
        private final Function<Path, Project> projects;

        @Parameters(paramLabel = "SKILL_DIR", arity = "0..1")
        Path folder = Path.of(".");

        ListWords(Function<Path, Project> projects) {
            this.projects = projects;
        }

        @Override
        public void run() {
            projects.apply(folder).settings(DEFAULTS).avoid().forEach(System.out::println);
        }
    }
}
