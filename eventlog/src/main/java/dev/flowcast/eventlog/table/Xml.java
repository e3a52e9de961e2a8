package dev.flowcast.eventlog.table;

import dev.flowcast.io.InputException;
import dev.flowcast.io.Printable;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks XML elements by their local names, with entities off and depth limited. */
final class Xml implements AutoCloseable {
    private static final String JAXP = "http://www.oracle.com/xml/jaxp/properties/";

    private final Path file;
    private final Text text;
    private final long linesAbove;
    private final XMLStreamReader reader;
    private int depth;

    Xml(Path file, Text text) {
        this.file = file;
        this.text = text;
        String head = text.head();
        linesAbove = text.skipHead(head.length() - head.stripLeading().length());
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // No entities can be declared, so these limits would only count the escapes in a large, honest log.
        factory.setProperty(JAXP + "totalEntitySizeLimit", "0");
        factory.setProperty(JAXP + "maxGeneralEntitySizeLimit", "0");
        try {
            reader = factory.createXMLStreamReader(text);
        } catch (XMLStreamException failure) {
            throw malformed(failure);
        }
    }

    /** The depth of the current element; the root has 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next child of the element at the given depth, passing over deeper ones. False at its end. */
    boolean nextChild(int parentDepth) {
        while (nextDescendant(parentDepth)) {
            if (depth == parentDepth + 1) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element inside the one at the given depth; 0 stands for the document. */
    boolean nextDescendant(int parentDepth) {
        while (depth >= parentDepth && reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Reads to the end of the file, where damage to compressed data shows. */
    void finish() {
        while (reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            advance();
        }
    }

    String name() {
        return withoutPrefix(reader.getLocalName());
    }

    /** The attribute's value, or empty. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (withoutPrefix(reader.getAttributeLocalName(i)).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Reads the text of the current element, to its end. */
    String content() {
        StringBuilder content = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            advance();
            if (reader.isCharacters()) {
                content.append(reader.getText());
            }
            if (content.length() > Limits.RECORD_CHARS) {
                throw Limits.exceeded(file, "characters in one value", Limits.RECORD_CHARS);
            }
        }
        return content.toString();
    }

    long line() {
        return linesAbove + reader.getLocation().getLineNumber();
    }

    private int advance() {
        int event;
        try {
            event = reader.next();
        } catch (XMLStreamException failure) {
            throw malformed(failure);
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            text.beginRecord(line());
            if (++depth > Limits.XML_DEPTH) {
                throw Limits.exceeded(file + ", line " + line(), "levels of nesting", Limits.XML_DEPTH);
            }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.DTD) {
            throw new InputException(
                    "%s, line %d: a DOCTYPE is not accepted, because its entities could read other files. Remove it."
                            .formatted(file, line()));
        }
        return event;
    }

    private InputException malformed(XMLStreamException failure) {
        long line = failure.getLocation() == null ? 1 : failure.getLocation().getLineNumber();
        String reason = String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new InputException(
                "%s, line %d: the XML is damaged or cut short (%s). Mend it there, or export the log again."
                        .formatted(file, linesAbove + Math.max(line, 1), Printable.of(reason.strip())),
                failure);
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    @Override
    public void close() {
        text.close();
    }
}
