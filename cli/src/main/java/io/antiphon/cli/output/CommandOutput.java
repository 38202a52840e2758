package io.antiphon.cli.output;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

/** Prints a command's results as text or, with the {@code --json} option, as JSON. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CommandOutput {
    public static final String JSON = "--json";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = JSON, description = "Prints the result as JSON. An error is printed as {\"error\": …}.")
    private boolean json;

    public static void printError(CommandLine command, boolean json, @Nullable String message) {
        if (json) {
            command.getOut().println(JsonMapper.shared().writeValueAsString(Map.of("error", String.valueOf(message))));
        } else {
            command.getErr().println(message);
        }
    }

    public static String pluralize(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Replaces control characters, so that text from a skill or its users cannot send commands to the terminal. */
    public static String stripControlCharacters(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }

    public boolean isJson() {
        return json;
    }

    /** Prints text for a human reader. With {@code --json}, prints nothing. */
    public void printText(String words) {
        if (!json) {
            spec.commandLine().getOut().println(stripControlCharacters(words));
        }
    }

    public void printResult(Object value, String words) {
        spec.commandLine()
                .getOut()
                .println(json ? JsonMapper.shared().writeValueAsString(value) : stripControlCharacters(words));
    }

    public void printProgress(String words) {
        spec.commandLine().getErr().println(stripControlCharacters(words));
    }
}
