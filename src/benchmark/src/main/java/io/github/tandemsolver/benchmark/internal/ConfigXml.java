package io.github.tandemsolver.benchmark.internal;

import ai.timefold.solver.core.config.solver.SolverConfig;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.ValidationEvent;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.util.ValidationEventCollector;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Prepares a configuration file for Timefold, which fails on a byte order mark, names no line, and without an
 * {@code xmlns} passes over misspelt elements and classes in silence.
 */
public final class ConfigXml {
    private ConfigXml() {}

    public static byte[] read(Path file) {
        return Disk.read(file);
    }

    /** The file's text. Throws an {@link IllegalArgumentException} if any of it would not reach the given type. */
    public static Reader checked(byte[] xml, Class<?> type, String namespace) {
        boolean wide = xml.length > 1 && (xml[0] == (byte) 0xFF || xml[0] == (byte) 0xFE);
        String text = new String(xml, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .replaceFirst("^\uFEFF", "")
                .replaceFirst("^\\s+(?=<\\?xml)", "");
        ValidationEventCollector faults = new ValidationEventCollector();
        try {
            Unmarshaller reader = JAXBContext.newInstance(type).createUnmarshaller();
            reader.setEventHandler(faults);
            String root = type.getAnnotation(XmlRootElement.class).name();
            reader.unmarshal(
                    new SAXSource(new Namespaces(parser(), root, namespace), new InputSource(new StringReader(text))));
        } catch (JAXBException fault) {
            if (!faults.hasEvents()) {
                throw new IllegalArgumentException(fault.getCause() == null ? fault : fault.getCause());
            }
        }
        if (faults.hasEvents()) {
            throw new IllegalArgumentException(describe(faults.getEvents()[0]));
        }
        return new StringReader(text);
    }

    /** Timefold's remedies are often in a cause. A cause without a message is named by its class. */
    public static String messagesOf(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .filter(link -> link.getMessage() != null || link.getCause() == null)
                .filter(link -> !String.valueOf(link.getCause()).equals(link.getMessage()))
                .map(link -> Objects.requireNonNullElse(
                        link.getMessage(), link.getClass().getName()))
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private static String describe(ValidationEvent event) {
        boolean noClass = Stream.iterate(event.getLinkedException(), Objects::nonNull, Throwable::getCause)
                .anyMatch(ClassNotFoundException.class::isInstance);
        String message = String.valueOf(event.getMessage());
        return "Line " + event.getLocator().getLineNumber() + ": "
                + (noClass
                        ? "The class (" + message.replaceFirst("^.*Exception: ", "") + ") is not on the class path."
                        : message.replaceAll("\\{[^}]*}|uri:\"[^\"]*\", local:", ""));
    }

    private static XMLReader parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newSAXParser().getXMLReader();
        } catch (ParserConfigurationException | SAXException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Puts elements where Timefold does: a solver and its content into the solver's namespace, the rest into the root's. */
    private static final class Namespaces extends XMLFilterImpl {
        private final String root;
        private final String rootNamespace;
        private final Deque<String> open = new ArrayDeque<>();

        Namespaces(XMLReader parser, String root, String rootNamespace) {
            super(parser);
            this.root = root;
            this.rootNamespace = rootNamespace;
        }

        @Override
        public void startElement(String uri, String name, String prefixed, Attributes attributes) throws SAXException {
            if (open.isEmpty() && !name.equals(root)) {
                throw new IllegalArgumentException("The outermost element (%s) must be %s.".formatted(name, root));
            }
            String inherited = open.isEmpty() ? rootNamespace : open.element();
            open.push(name.equals(SolverConfig.XML_ELEMENT_NAME) ? SolverConfig.XML_NAMESPACE : inherited);
            super.startElement(open.element(), name, prefixed, attributes);
        }

        @Override
        public void endElement(String uri, String name, String prefixed) throws SAXException {
            super.endElement(open.pop(), name, prefixed);
        }
    }
}
