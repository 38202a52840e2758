package io.antiphon.conversation;

import java.io.StringReader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Converts between SSML and plain text. */
final class Ssml {

    private static final Set<String> PAUSES = Set.of("break", "p", "s", "audio");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SPEAK = Pattern.compile("(?s)<speak[^>]*>(.*)</speak");
    private static final XMLInputFactory XML = XMLInputFactory.newDefaultFactory();

    /** A placeholder for a pause, until it is known whether punctuation follows. XML cannot contain this character. */
    private static final char PAUSE = '\0';

    private static final Pattern PAUSE_BEFORE_PUNCTUATION = Pattern.compile("\0[\0\\s]*+(?=[.,;:!?](?!\\d))");

    static {
        // Skills write <amazon:effect> without declaring the prefix.
        XML.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        XML.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XML.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    private Ssml() {}

    static String words(String ssml) {
        try {
            String words = PAUSE_BEFORE_PUNCTUATION.matcher(read(ssml.strip())).replaceAll("");
            return SPACES.matcher(words.replace(PAUSE, ' ')).replaceAll(" ").strip();
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            String place = e.getLocation() == null
                    ? ""
                    : " at line %d, column %d"
                            .formatted(
                                    e.getLocation().getLineNumber(),
                                    e.getLocation().getColumnNumber());
            throw new IllegalArgumentException(
                    "The SSML is not well-formed" + place + ": " + cause + " In text, write & as &amp; and < as &lt;.",
                    e);
        }
    }

    private static String read(String ssml) throws XMLStreamException {
        if (!ssml.startsWith("<")) {
            throw notInSpeak();
        }
        XMLStreamReader reader = XML.createXMLStreamReader(new StringReader(ssml));
        if (reader.nextTag() != XMLStreamConstants.START_ELEMENT
                || !reader.getLocalName().equals("speak")) {
            throw notInSpeak();
        }
        var words = new StringBuilder();
        while (reader.hasNext()) {
            reader.next();
            if (reader.isCharacters()) {
                words.append(reader.getText());
            } else if (reader.hasName() && PAUSES.contains(reader.getLocalName())) {
                words.append(PAUSE);
            }
        }
        return words.toString();
    }

    private static IllegalArgumentException notInSpeak() {
        return new IllegalArgumentException("SSML must be wrapped in <speak> and </speak>.");
    }

    /** Returns the content between the speak tags of a well-formed document. */
    static String inside(String ssml) {
        Matcher speak = SPEAK.matcher(ssml);
        return speak.find() ? speak.group(1) : "";
    }

    static String escape(String text) {
        var escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> escaped.appendCodePoint(allowedInXml(c) ? c : ' ');
            }
        });
        return escaped.toString();
    }

    private static boolean allowedInXml(int c) {
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= 0x20 && c <= 0xD7FF)
                || (c >= 0xE000 && c <= 0xFFFD)
                || c >= 0x10000;
    }
}
