package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Streams one XML file of a workbook. The JDK's parser keeps each token whole, and every open element and every name that it has seen, so
 * all three are bounded here.
 */
final class XmlPart implements AutoCloseable {
    private static final int MAX_TOKEN_BYTES = 1024 * 1024;
    private static final int MAX_NAMES = 1000;

    private final Set<String> names = new HashSet<>();
    private final InputStream bytes;
    private final XMLStreamReader xml;
    private long undeclaredAfter;
    private int bytesOfToken;
    private int depth;

    XmlPart(ZipFile zip, ZipEntry entry) throws IOException, XMLStreamException {
        undeclaredAfter = entry.getSize();
        bytes = new ProxyInputStream(zip.getInputStream(entry)) {
            @Override
            protected void afterRead(int count) {
                undeclaredAfter -= Math.max(0, count);
                bytesOfToken += count;
                if (undeclaredAfter < 0 || bytesOfToken > MAX_TOKEN_BYTES) {
                    throw Workbook.tooLarge();
                }
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Java 25 counts each &lt; and &amp; against these limits of 100,000. Without a DTD, no entity can expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(bytes);
    }

    /** Moves to the next element with that name. Returns false at the end of the file. */
    boolean find(String name) throws XMLStreamException {
        return findWithin(0, name);
    }

    /** Moves to the next element with that name inside the open element at that depth. Returns false at that element's end. */
    boolean findWithin(int parent, String name) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT && name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    /** Returns "" if the current element lacks the attribute. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (local(xml.getAttributeLocalName(i)).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** What a cell or a shared string holds: the start of its {@code v}, and of its {@code t}s without phonetic guides. */
    record Content(String value, String text, boolean hasFormula) {}

    /** Reads to the current element's end. */
    Content content(int maxCharacters) throws XMLStreamException {
        StringBuilder value = new StringBuilder();
        StringBuilder text = new StringBuilder();
        StringBuilder open = null;
        boolean phonetic = false;
        boolean hasFormula = false;
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                hasFormula |= name().equals("f");
                phonetic |= name().equals("rPh");
                open = switch (name()) {
                    case "v" -> value;
                    case "t" -> phonetic ? null : text;
                    default -> null;
                };
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                phonetic &= !name().equals("rPh");
                open = null;
            } else if (open != null && xml.isCharacters()) {
                open.append(
                        xml.getTextCharacters(),
                        xml.getTextStart(),
                        Math.min(xml.getTextLength(), maxCharacters - open.length()));
            }
        }
        return new Content(value.toString(), text.toString(), hasFormula);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private int next() throws XMLStreamException {
        bytesOfToken = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
            names.add(xml.getLocalName());
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                names.add(xml.getAttributePrefix(i) + xml.getAttributeLocalName(i));
            }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(xml.getPITarget());
        }
        if (depth > Limits.JSON_DEPTH
                || names.size() > MAX_NAMES
                || event == XMLStreamConstants.DTD
                || event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw new XMLStreamException("No spreadsheet writes this");
        }
        return event;
    }

    private String name() {
        return local(xml.getLocalName());
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
