package foaf.io.format.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import foaf.core.BadInputException;
import foaf.io.format.text.ParseErrors;
import foaf.io.format.text.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks down the elements of an XML document as a stream. Namespaces are ignored, and nothing outside is loaded. */
final class XmlCursor {
    private final long linesBefore;
    private final XMLStreamReader xml;
    private int depth;

    /** Opens a document at its root element, which must have this name. */
    XmlCursor(InputStream text, String root) throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(text, UTF_8), 2);
        linesBefore = new XmlProlog(reader).skip();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count every &amp; against these limits. With no DTD no entity can grow, and depth is checked here.
        for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        try {
            xml = factory.createXMLStreamReader(reader);
        } catch (XMLStreamException e) {
            throw malformed(e, linesBefore);
        }
        if (!nextChild() || !name().equalsIgnoreCase(root)) {
            throw error("expected <" + root + "> but found " + ParseErrors.quote("<" + name() + ">"));
        }
    }

    /** Enters the next child of the current element, or leaves the element and returns false. */
    boolean nextChild() {
        int before = depth;
        while (depth == before) {
            next();
        }
        return depth > before;
    }

    /** Leaves the current element. */
    void skip() {
        for (int inside = depth; depth >= inside; ) {
            next();
        }
    }

    /** Leaves the current element, and returns its own text. */
    String text() {
        return text(this::skip);
    }

    /** The same, with an action that is run on entering each child and must leave it. */
    String text(Runnable child) {
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                child.run();
            } else if (event == XMLStreamConstants.CHARACTERS && text.length() <= ReadLimits.NAME_BYTES) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    /** Leaves the declaration of an attribute, and returns the text of its default, or an empty one. */
    String declaredDefault() {
        String text = "";
        while (nextChild()) {
            if (name().equals("default")) {
                text = text();
            } else {
                skip();
            }
        }
        return text;
    }

    /** Checks that nothing but comments follows the root element. */
    void finish() {
        while (xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            next();
        }
    }

    String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    @Nullable
    String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    String attribute(String name, String otherwise) {
        return Objects.requireNonNullElse(attribute(name), otherwise);
    }

    String required(String attribute) {
        String value = attribute(attribute);
        if (value == null) {
            throw error("<" + name() + "> has no " + attribute);
        }
        return value;
    }

    long line() {
        return linesBefore + Math.max(1, xml.getLocation().getLineNumber());
    }

    BadInputException error(String cause) {
        return ParseErrors.at(line(), cause);
    }

    private int next() {
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException e) {
            throw malformed(e, linesBefore);
        }
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > ReadLimits.NESTING) {
            throw ParseErrors.pastLimit(line(), "the nesting", ReadLimits.NESTING, "levels");
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        return event;
    }

    private static BadInputException malformed(XMLStreamException e, long linesBefore) {
        Location place = e.getLocation();
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
        return ParseErrors.at(
                linesBefore + (place == null ? 1 : Math.max(1, place.getLineNumber())),
                "the XML is damaged or cut off: " + cause.strip()
                        + (cause.contains("not declared") ? " Entities from a DTD are never loaded." : ""));
    }

    /** A name as the value of an attribute. */
    static String escape(String name) {
        return CharacterReferences.encode(name, code -> code == '<' || code == '>');
    }
}
