package io.antiphon.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Builds the small XML documents of AWS responses. */
public final class AwsXmlBuilder {

    private final String name;
    private final StringBuilder content = new StringBuilder();

    public AwsXmlBuilder(String name) {
        this.name = name;
    }

    public AwsXmlBuilder add(AwsXmlBuilder child) {
        content.append(child.element());
        return this;
    }

    public AwsXmlBuilder add(String child, Object text) {
        var element = new AwsXmlBuilder(child);
        text.toString().codePoints().forEach(element::addCharacter);
        return add(element);
    }

    byte[] toDocument() {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element()).getBytes(UTF_8);
    }

    private void addCharacter(int character) {
        switch (character) {
            case '&' -> content.append("&amp;");
            case '<' -> content.append("&lt;");
            case '>' -> content.append("&gt;");
            default -> content.append(character < ' ' ? "&#" + character + ";" : Character.toString(character));
        }
    }

    private String element() {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
