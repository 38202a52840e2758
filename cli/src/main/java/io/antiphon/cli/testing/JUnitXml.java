package io.antiphon.cli.testing;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.cli.folder.UserException;
import io.antiphon.cli.output.Output;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The report that build servers read, with a suite for each skill. */
record JUnitXml(XMLStreamWriter xml) {

    static void write(List<Outcome> outcomes, Path file) {
        try {
            var text = new StringWriter();
            new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(outcomes);
            Files.createDirectories(requireNonNullElse(file.toAbsolutePath().getParent(), file));
            Files.writeString(file, text + "\n");
        } catch (IOException | XMLStreamException e) {
            throw new UserException("Cannot write %s: %s".formatted(file, e), e);
        }
    }

    private void document(List<Outcome> outcomes) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("testsuites", "antiphon", outcomes);
        for (List<Outcome> suite : outcomes.stream()
                .collect(Collectors.groupingBy(Outcome::skillId, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            open("testsuite", suite.getFirst().skillId(), suite);
            for (Outcome outcome : suite) {
                testCase(outcome);
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private void open(String element, String name, List<Outcome> outcomes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", name);
        xml.writeAttribute("tests", String.valueOf(outcomes.size()));
        xml.writeAttribute(
                "failures",
                String.valueOf(
                        outcomes.stream().filter(outcome -> !outcome.passed()).count()));
        xml.writeAttribute("errors", "0");
        xml.writeAttribute(
                "time",
                String.format(
                        Locale.ROOT,
                        "%.3f",
                        outcomes.stream().mapToDouble(Outcome::seconds).sum()));
    }

    private void testCase(Outcome outcome) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", outcome.skillId());
        xml.writeAttribute("name", legal(outcome.title()));
        xml.writeAttribute("file", legal(outcome.file()));
        xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", outcome.seconds()));
        if (!outcome.passed()) {
            xml.writeStartElement("failure");
            xml.writeAttribute(
                    "message",
                    legal(FailureText.headline(outcome, outcome.differences().getFirst())));
            xml.writeCharacters(legal(FailureText.of(outcome)));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** XML has no way to write some characters. */
    private static String legal(String text) {
        return Output.printable(text).replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
    }
}
