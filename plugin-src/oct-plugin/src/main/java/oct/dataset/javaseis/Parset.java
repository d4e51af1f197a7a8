package oct.dataset.javaseis;

import edu.mines.jtk.util.ParameterSet;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.storage.Limits;

/**
 * A parset, the XML dialect of JavaSeis. The Mines toolkit writes it, as it does for JavaSeis
 * itself. It is read with the JDK's parser, which can be given limits and says where a fault is.
 */
final class Parset {
  private static final int MOST_ELEMENTS = 200_000;
  private static final int MOST_VALUES = 10_000;

  /** Values as they were written, so that they can be copied without being understood. */
  private record Par(Map<String, String> attributes, String text) {}

  private final Path file;
  private final Map<String, Par> pars = new LinkedHashMap<>();
  private final Map<String, Parset> children = new LinkedHashMap<>();

  private Parset(Path file) {
    this.file = file;
  }

  static void write(Path file, ParameterSet parset) throws IOException {
    write(file, parset.toString());
  }

  static void write(Path file, String xml) throws IOException {
    byte[] bytes = xml.getBytes(StandardCharsets.UTF_8);
    Limits.check(file.getFileName(), "bytes of XML", bytes.length, 0, Limits.XML_BYTES);
    Files.write(file, bytes);
  }

  static Parset read(Path file) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw damaged(file, "it is not a plain file");
      }
      Limits.check(file, "bytes of XML", (double) Files.size(file), 0, Limits.XML_BYTES);
      return parse(file, decode(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw Faults.reading(file, e);
    }
  }

  /** The parset in some XML, whose faults are blamed on the file. */
  static Parset parse(Path file, String xml) {
    long tags = xml.chars().filter(c -> c == '<').count();
    Limits.check(file, "XML tags", (double) tags, 0, 2 * MOST_ELEMENTS);
    if (xml.contains("<!DOCTYPE")) {
      throw damaged(file, "it has a DOCTYPE, which JavaSeis never writes");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
      reader.nextTag();
      return parseElement(file, reader, 1);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw damaged(file, "the XML is broken at line " + line);
    }
  }

  /** JavaSeis writes in the platform's character set, and does not say which that was. */
  private static String decode(byte[] bytes) {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  private static Parset parseElement(Path file, XMLStreamReader xml, int depth)
      throws XMLStreamException {
    Limits.check(file, "levels of XML", depth, 0, Limits.XML_DEPTH);
    Parset parset = new Parset(file);
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      String name = String.valueOf(xml.getAttributeValue(null, "name"));
      if (xml.getLocalName().equals("par")) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (String key : List.of("type", "units")) {
          attributes.computeIfAbsent(key, unset -> xml.getAttributeValue(null, key));
        }
        parset.pars.put(name, new Par(attributes, xml.getElementText()));
      } else {
        parset.children.put(name, parseElement(file, xml, depth + 1));
      }
    }
    return parset;
  }

  /** The child of that name, which is empty if there is none. */
  Parset child(String name) {
    return children.getOrDefault(name, new Parset(file));
  }

  /** This parset with a child replaced or added. */
  Parset with(String name, Parset child) {
    Parset changed = over(new Parset(file));
    changed.children.put(name, child);
    return changed;
  }

  /** This parset without the values and the children that have such a name. */
  Parset without(Predicate<String> name) {
    Parset changed = over(new Parset(file));
    changed.pars.keySet().removeIf(name);
    changed.children.keySet().removeIf(name);
    return changed;
  }

  /** This parset, and at any depth whatever only the other has. */
  Parset over(Parset other) {
    Parset both = new Parset(file);
    both.pars.putAll(pars);
    other.pars.forEach(both.pars::putIfAbsent);
    both.children.putAll(children);
    other.children.forEach((name, child) -> both.children.merge(name, child, Parset::over));
    return both;
  }

  /** The XML, laid out as the toolkit does it. */
  String toXml(String name) {
    StringBuilder xml = new StringBuilder();
    appendTo(xml, name, "");
    return xml.toString();
  }

  private void appendTo(StringBuilder xml, String name, String indent) {
    xml.append(indent + "<parset name=\"" + escapeAttribute(name) + "\">\n");
    pars.forEach(
        (key, par) -> {
          xml.append(indent + "  <par name=\"" + escapeAttribute(key) + "\"");
          par.attributes.forEach((k, v) -> xml.append(" " + k + "=\"" + escapeAttribute(v) + "\""));
          xml.append(">" + escape(par.text) + "</par>\n");
        });
    children.forEach((key, child) -> child.appendTo(xml, key, indent + "  "));
    xml.append(indent + "</parset>\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String escapeAttribute(String text) {
    return escape(text).replace("\"", "&quot;");
  }

  Set<String> childNames() {
    return children.keySet();
  }

  Collection<Parset> children() {
    return children.values();
  }

  Set<String> names() {
    return pars.keySet();
  }

  Optional<String> optionalText(String name) {
    return pars.containsKey(name) ? texts(name).stream().findFirst() : Optional.empty();
  }

  String text(String name) {
    return optionalText(name).orElseThrow(() -> damaged(name + " is missing"));
  }

  long integer(String name) {
    return convert(name, text(name), Long::valueOf);
  }

  double number(String name) {
    return convert(name, text(name), Double::valueOf);
  }

  /** Exactly {@code count} values. */
  <T> List<T> list(String name, int count, Function<String, T> parser) {
    List<String> texts = texts(name);
    if (texts.size() != count) {
      throw damaged(name + " has " + texts.size() + " values instead of " + count);
    }
    return texts.stream().map(text -> convert(name, text, parser)).toList();
  }

  private <T> T convert(String name, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw damaged(name + " is not a number of the right kind");
    }
  }

  /** Values are separated by white space unless quoted, and have backslash escapes. */
  private List<String> texts(String name) {
    String text = pars.getOrDefault(name, new Par(Map.of(), "")).text();
    List<String> values = new ArrayList<>();
    int at = 0;
    while (at < text.length() && values.size() < MOST_VALUES) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
        continue;
      }
      boolean quoted = text.charAt(at) == '"';
      StringBuilder value = new StringBuilder();
      for (at += quoted ? 1 : 0; at < text.length(); ) {
        char c = text.charAt(at++);
        if (quoted ? c == '"' : Character.isWhitespace(c)) {
          break;
        }
        value.append(c == '\\' && at < text.length() ? unescape(text.charAt(at++)) : c);
      }
      values.add(value.toString());
    }
    return values;
  }

  private static char unescape(char c) {
    int known = "nrtfb".indexOf(c);
    return known < 0 ? c : "\n\r\t\f\b".charAt(known);
  }

  BadInputException damaged(String cause) {
    return damaged(file, cause);
  }

  private static BadInputException damaged(Path file, String cause) {
    return Faults.in(file, "%s. The dataset looks damaged: copy or write it again.", cause);
  }
}
