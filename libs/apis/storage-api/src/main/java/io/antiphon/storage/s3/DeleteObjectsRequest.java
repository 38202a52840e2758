package io.antiphon.storage.s3;

import io.antiphon.storage.AwsException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The body of a DeleteObjects request. */
record DeleteObjectsRequest(List<String> keys, boolean quiet) {

    private static final int MAX_KEYS = 1000;

    static DeleteObjectsRequest parse(byte[] body) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "10");
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            Document document = parser.parse(new ByteArrayInputStream(body));
            return new DeleteObjectsRequest(
                    texts(document, "Key"), texts(document, "Quiet").contains("true"));
        } catch (SAXException | IOException e) {
            throw new AwsException(
                    400, "MalformedXML", "The body of DeleteObjects is not valid XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser can refuse document types.", e);
        }
    }

    private static List<String> texts(Document document, String element) {
        NodeList nodes = document.getElementsByTagName(element);
        if (nodes.getLength() > MAX_KEYS) {
            throw new AwsException(400, "MalformedXML", "DeleteObjects takes at most %d keys.".formatted(MAX_KEYS));
        }
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
