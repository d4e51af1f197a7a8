package oct.ui;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import oct.BadInputException;
import oct.ui.Draft.Margins;
import oct.ui.Draft.Module;
import oct.ui.Draft.Value;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads a flow file with its comments. It refuses whatever a draft would lose on saving. */
final class DraftReader extends DefaultHandler2 {
  private static final Map<String, List<String>> CHILDREN =
      Map.of(
          "", List.of("flow"),
          "flow", List.of("variable", "module"),
          "module", List.of("parameter"));
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.of("flow", List.of("version"), "module", List.of("id", "enabled"));

  private static final class Element {
    final String tag;
    final String before;
    final Map<String, String> attributes = new HashMap<>();
    final List<Element> children = new ArrayList<>();

    /** A value, or in other elements what has come since the last child. */
    final StringBuilder text = new StringBuilder();

    String after = "";

    Element(String tag, String before) {
      this.tag = tag;
      this.before = before;
    }

    String attribute(String name) {
      return attributes.getOrDefault(name, "");
    }

    Margins margins() {
      return new Margins(before, after);
    }

    List<Value> values(String childTag) {
      return children.stream()
          .filter(child -> child.tag.equals(childTag))
          .map(c -> new Value(c.attribute("name"), trimmed(c.text), c.margins()))
          .toList();
    }
  }

  private final Element document = new Element("", "");
  private final Deque<Element> open = new ArrayDeque<>(List.of(document));
  private @Nullable Locator locator;

  private DraftReader() {}

  static Draft read(String name, String revision, String text) {
    DraftReader reader = new DraftReader();
    try {
      var parser = SAXParserFactory.newDefaultInstance().newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
      parser.parse(new InputSource(new StringReader(text.stripLeading())), reader);
    } catch (SAXParseException e) {
      long blankLines = text.lines().takeWhile(String::isBlank).count();
      throw new BadInputException(
          name + ", line " + (blankLines + e.getLineNumber()) + ": " + e.getMessage(), e);
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new BadInputException(name + ": cannot be read as XML. " + e.getMessage(), e);
    }
    Element flow = reader.document.children.get(0);
    return new Draft(
        name,
        revision,
        flow.values("variable"),
        flow.children.stream()
            .filter(child -> child.tag.equals("module"))
            .map(DraftReader::module)
            .toList(),
        flow.margins(),
        flow.text.toString());
  }

  private static Module module(Element element) {
    return new Module(
        element.attribute("id"),
        !element.attribute("enabled").matches("false|no|off|0"),
        element.values("parameter"),
        element.margins(),
        element.text.toString());
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw fault("a DOCTYPE is not allowed. Remove it.");
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    Element parent = open.getFirst();
    Element element = new Element(trimmed(name).toLowerCase(Locale.ROOT), parent.text.toString());
    if (!CHILDREN.getOrDefault(parent.tag, List.of()).contains(element.tag)) {
      throw fault("<" + name + "> does not belong here in a flow file.");
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      String key = attributes.getQName(i).toLowerCase(Locale.ROOT);
      if (!ATTRIBUTES.getOrDefault(element.tag, List.of("name")).contains(key)) {
        throw fault(
            key.equals("class")
                ? "this is a JavaSeis host's module. Edit the flow as text, and run it with oct run --host."
                : "<" + name + "> has no attribute " + key + ". Remove it.");
      }
      element.attributes.put(key, trimmed(attributes.getValue(i)).toLowerCase(Locale.ROOT));
    }
    if (element.tag.equals("flow") && !element.attribute("version").equals(DraftWriter.VERSION)) {
      throw fault("the format version is not 1. Correct it, or use a newer release.");
    }
    if (!element.attribute("enabled").matches("|true|yes|on|1|false|no|off|0")) {
      throw fault("enabled is neither yes nor no. Give one of the two.");
    }
    parent.text.setLength(0);
    parent.children.add(element);
    open.push(element);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    open.pop();
  }

  @Override
  public void characters(char[] chars, int start, int length) throws SAXException {
    String text = new String(chars, start, length);
    if (CHILDREN.containsKey(open.getFirst().tag) && !trimmed(text).isEmpty()) {
      throw fault("this is stray text. Put notes between <!-- and -->.");
    }
    open.getFirst().text.append(text);
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    String comment = "<!--" + new String(chars, start, length) + "-->";
    Element parent = open.getFirst();
    if (!CHILDREN.containsKey(parent.tag)) {
      parent.after += " " + comment;
    } else if (!parent.children.isEmpty() && parent.text.indexOf("\n") < 0) {
      // The parser reports no white space outside the root.
      String gap = Objects.equals(parent, document) ? "\n" : parent.text.toString();
      parent.children.get(parent.children.size() - 1).after += gap + comment;
      parent.text.setLength(0);
    } else {
      parent.text.append(comment).append(Objects.equals(parent, document) ? "\n" : "");
    }
  }

  private SAXParseException fault(String message) {
    return new SAXParseException(message, locator);
  }

  private static String trimmed(CharSequence text) {
    return text.toString().replaceAll("^[\\s\\h]++|(?<![\\s\\h])[\\s\\h]++\\z", "");
  }
}
