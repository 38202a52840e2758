package io.antiphon.system.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Parses the {@code console} blocks of the manual. A block has commands after a dollar sign, followed by their output
 * with … for omitted text.
 */
public final class ManualExamples {

    private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");

    private ManualExamples() {}

    public record Example(String commands, List<String> expected) {}

    public static List<Example> in(Path... pages) throws IOException {
        var examples = new ArrayList<Example>();
        for (Path page : pages) {
            BLOCK.matcher(Files.readString(page)).results().forEach(block -> examples.add(example(block.group(1))));
        }
        return examples;
    }

    private static Example example(String block) {
        Map<Boolean, List<String>> lines =
                block.replace("\\\n", "").lines().collect(Collectors.partitioningBy(line -> line.startsWith("$ ")));
        return new Example(
                lines.get(true).stream().map(line -> line.substring(2)).collect(Collectors.joining("\n")),
                lines.get(false).stream()
                        .flatMap(line -> Arrays.stream(line.split("…", -1)))
                        .filter(part -> !part.isBlank())
                        .toList());
    }
}
