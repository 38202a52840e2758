package io.antiphon.interactionmodel;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One way to say something, such as {@code book a table for {guests}}, and where its author wrote it. */
public record SampleUtterance(List<Part> parts, String file, int line) {

    public static final Pattern BRACES = Pattern.compile("\\{([^{}]*+)}");

    public SampleUtterance {
        parts = List.copyOf(parts);
    }

    public sealed interface Part {}

    /** The words between slots: never blank, trimmed, with single spaces, and otherwise as written. */
    public record Words(String text) implements Part {}

    public record SlotRef(String name) implements Part {}

    /** The parts with a space between each two, and slots in braces. */
    public String text() {
        return parts.stream()
                .map(part -> switch (part) {
                    case Words words -> words.text();
                    case SlotRef slot -> "{" + slot.name() + "}";
                })
                .collect(joining(" "));
    }

    /** A brace without its partner stays among the words. */
    public static SampleUtterance parse(String text, String file, int line) {
        var parts = new ArrayList<Part>();
        Matcher slot = BRACES.matcher(text);
        int end = 0;
        while (slot.find()) {
            addWords(parts, text.substring(end, slot.start()));
            parts.add(new SlotRef(slotName(slot.group(1))));
            end = slot.end();
        }
        addWords(parts, text.substring(end));
        return new SampleUtterance(parts, file, line);
    }

    /** The slot in a match of {@link #BRACES}. The old form puts an example before a bar. */
    public static String slotName(String inBraces) {
        return inBraces.substring(inBraces.lastIndexOf('|') + 1).strip();
    }

    public List<String> slots() {
        return parts.stream()
                .flatMap(part -> part instanceof SlotRef slot ? Stream.of(slot.name()) : Stream.empty())
                .toList();
    }

    private static void addWords(List<Part> parts, String words) {
        if (!words.isBlank()) {
            parts.add(new Words(words.strip()));
        }
    }
}
