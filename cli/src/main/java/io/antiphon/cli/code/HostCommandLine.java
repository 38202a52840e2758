package io.antiphon.cli.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The command line that starts the host process of a skill's code. The caller adds {@code --port},
 * {@code --exit-with-stdin} and the {@code ANTIPHON_} variables.
 */
public record HostCommandLine(List<String> arguments, Map<String, String> environment) {

    public HostCommandLine withArguments(String... more) {
        return new HostCommandLine(
                Stream.concat(arguments.stream(), Stream.of(more)).toList(), environment);
    }

    public HostCommandLine with(String variable, String value) {
        var all = new HashMap<>(environment);
        all.put(variable, value);
        return new HostCommandLine(arguments, all);
    }
}
