package io.antiphon.cli.code.java;

import io.antiphon.cli.code.SkillSourceFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A parsed pom.xml that can be searched, changed and written back. */
record PomFile(Path file, Element project) {

    /** Returns empty if the file is missing or is not plain, well-formed XML. Maven then reports any error itself. */
    static Optional<PomFile> read(Path file) {
        try {
            var factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            var text = new InputSource(
                    new StringReader(SkillSourceFiles.readText(file).strip()));
            return Optional.of(new PomFile(file, parser.parse(text).getDocumentElement()));
        } catch (SAXException | IOException e) {
            return Optional.empty();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("This Java runtime has no XML parser", e);
        }
    }

    void write() throws IOException {
        try (var output = Files.newOutputStream(file)) {
            var transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            transformer.transform(new DOMSource(project), new StreamResult(output));
        } catch (TransformerException e) {
            throw new IOException("Could not write " + file, e);
        }
    }

    Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    List<Element> select(String xpath) {
        return select(project, xpath);
    }

    static List<Element> select(Element start, String xpath) {
        try {
            var nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(xpath, start, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(index -> (Element) nodes.item(index))
                    .toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(xpath, e);
        }
    }

    /** Returns the text of a child element, or an empty string if there is no such child. */
    static String text(Element parent, String xpath) {
        return select(parent, xpath).stream().findFirst().map(PomFile::text).orElse("");
    }

    static String text(Element element) {
        return element.getTextContent().strip();
    }

    /**
     * Replaces a reference such as ${java.version} with the property's value, if one of the project's poms defines it.
     */
    static String resolve(String value, List<PomFile> poms) {
        return poms.stream()
                .flatMap(pom -> pom.select("properties/*").stream())
                .filter(property -> value.equals("${" + property.getTagName() + "}"))
                .map(PomFile::text)
                .findFirst()
                .orElse(value);
    }

    /** Returns the element at a path of names, and creates any element on the path that is missing. */
    static Element child(Element parent, String... names) {
        Element element = parent;
        for (String name : names) {
            List<Element> present = select(element, name);
            element = present.isEmpty() ? append(element, name) : present.getFirst();
        }
        return element;
    }

    static Element append(Element parent, String name) {
        return (Element) parent.appendChild(parent.getOwnerDocument().createElement(name));
    }

    static void remove(Node node) {
        node.getParentNode().removeChild(node);
    }

    /** Adds a dependency given as group:artifact:version. */
    void addDependency(String coordinates) {
        String[] parts = coordinates.split(":", 3);
        Element dependency = append(child(project, "dependencies"), "dependency");
        append(dependency, "groupId").setTextContent(parts[0]);
        append(dependency, "artifactId").setTextContent(parts[1]);
        append(dependency, "version").setTextContent(parts[2]);
    }
}
