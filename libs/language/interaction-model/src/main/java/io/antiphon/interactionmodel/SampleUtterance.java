package io.antiphon.interactionmodel;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A sample utterance, such as <code>book a table for {guests}</code>, with the file and line where it was written. */
public record SampleUtterance(List<Part> parts, String file, int line) {

    public static final Pattern BRACES = Pattern.compile("\\{([^{}]*+)}");

    public SampleUtterance {
        parts = List.copyOf(parts);
    }

    public sealed interface Part {}

    /**
     * The words between slots. The text is never blank, is trimmed and has single spaces, but is otherwise as written.
     */
    public record Words(String text) implements Part {}

    public record SlotRef(String name) implements Part {}

    /** Returns the parts joined by spaces, with each slot in braces. */
    public String text() {
        return parts.stream()
                .map(part -> switch (part) {
                    case Words words -> words.text();
                    case SlotRef slot -> "{" + slot.name() + "}";
                })
                .collect(joining(" "));
    }

    /** Splits the text into words and slots. An unmatched brace stays in the words. */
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

    /**
     * Returns the slot name from the text between braces. Alexa's old syntax puts an example value and a bar before the
     * name.
     */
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
