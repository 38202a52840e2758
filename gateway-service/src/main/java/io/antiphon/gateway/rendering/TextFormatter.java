package io.antiphon.gateway.rendering;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Speech;
import java.util.ArrayList;
import java.util.List;

/** Formats a reply's text for the fields of a platform. */
public final class TextFormatter {

    private static final String ZERO_WIDTH_SPACE = "\u200B";

    private TextFormatter() {}

    /**
     * Formats speech for a field that takes either SSML or plain text, and that guesses the format from the content.
     */
    public static String ssmlOrText(Speech speech) {
        return speech.ssml() != null
                        || speech.text().contains("<")
                        || speech.text().contains("&")
                ? speech.toSsml()
                : speech.text();
    }

    /**
     * Formats text for a field that is read as Markdown or similar, where no escape works in every client. Zero-width
     * spaces stop the text from forming a tag, a mention or a disguised link.
     */
    public static String disableMarkup(String text) {
        return text.replace("<", "<" + ZERO_WIDTH_SPACE).replaceAll("](?=[(:])", "]" + ZERO_WIDTH_SPACE);
    }

    public static String truncate(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1) + "…";
    }

    /** Splits text for a platform that takes only short messages. It splits at a space where possible. */
    public static List<String> split(String text, int length) {
        var pieces = new ArrayList<String>();
        String rest = text.strip();
        while (!rest.isEmpty()) {
            int space = rest.lastIndexOf(' ', length);
            int end = rest.length() <= length
                    ? rest.length()
                    : space > 0 ? space : length - (Character.isLowSurrogate(rest.charAt(length)) ? 1 : 0);
            pieces.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return pieces;
    }

    /**
     * Returns the text that a button sends to choose an item: the item's title, or its number if the title is not
     * unique.
     */
    public static String selectionText(Choices choices, Choices.Item item) {
        return choices.items().stream()
                                .filter(other -> other.title().equalsIgnoreCase(item.title()))
                                .count()
                        == 1
                ? item.title()
                : String.valueOf(choices.items().indexOf(item) + 1);
    }
}
