package io.antiphon.cli.testing;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.cli.folder.CommandException;
import io.antiphon.cli.output.CommandOutput;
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

/** Writes test results in the JUnit XML format that build servers read, with one suite for each skill. */
record JUnitXmlWriter(XMLStreamWriter xml) {

    static void write(List<TestScriptResult> outcomes, Path file) {
        try {
            var text = new StringWriter();
            new JUnitXmlWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
                    .writeDocument(outcomes);
            Files.createDirectories(requireNonNullElse(file.toAbsolutePath().getParent(), file));
            Files.writeString(file, text + "\n");
        } catch (IOException | XMLStreamException e) {
            throw new CommandException("Cannot write %s: %s".formatted(file, e), e);
        }
    }

    private void writeDocument(List<TestScriptResult> outcomes) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        startSuite("testsuites", "antiphon", outcomes);
        for (List<TestScriptResult> suite : outcomes.stream()
                .collect(Collectors.groupingBy(TestScriptResult::skillId, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            startSuite("testsuite", suite.getFirst().skillId(), suite);
            for (TestScriptResult scriptResult : suite) {
                writeTestCase(scriptResult);
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private void startSuite(String element, String name, List<TestScriptResult> outcomes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", name);
        xml.writeAttribute("tests", String.valueOf(outcomes.size()));
        xml.writeAttribute(
                "failures",
                String.valueOf(outcomes.stream()
                        .filter(scriptResult -> !scriptResult.passed())
                        .count()));
        xml.writeAttribute("errors", "0");
        xml.writeAttribute(
                "time",
                String.format(
                        Locale.ROOT,
                        "%.3f",
                        outcomes.stream().mapToDouble(TestScriptResult::seconds).sum()));
    }

    private void writeTestCase(TestScriptResult scriptResult) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", scriptResult.skillId());
        xml.writeAttribute("name", toXmlText(scriptResult.title()));
        xml.writeAttribute("file", toXmlText(scriptResult.file()));
        xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", scriptResult.seconds()));
        if (!scriptResult.passed()) {
            xml.writeStartElement("failure");
            xml.writeAttribute(
                    "message",
                    toXmlText(TestFailureFormatter.headline(
                            scriptResult, scriptResult.differences().getFirst())));
            xml.writeCharacters(toXmlText(TestFailureFormatter.format(scriptResult)));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** Replaces the characters that XML cannot represent. */
    private static String toXmlText(String text) {
        return CommandOutput.stripControlCharacters(text).replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
    }
}
