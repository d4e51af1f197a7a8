package oct.flow;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import oct.BadInputException;
import org.apache.commons.configuration2.XMLConfiguration;
import org.apache.commons.configuration2.ex.ConfigurationException;
import org.apache.commons.configuration2.io.FileHandler;
import org.apache.commons.configuration2.tree.ImmutableNode;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML as plain data: nothing in it is interpolated, looked up or loaded from elsewhere. */
final class XmlFile {
  private static final int DEEPEST_NESTING = 16;

  /** It includes the no-break spaces of text that was copied from a web page. */
  private static final Pattern PADDING = Pattern.compile("^[\\s\\h]++|(?<![\\s\\h])[\\s\\h]++\\z");

  private XmlFile() {}

  static XmlElement parse(String name, byte[] bytes) {
    return parse(name, SavedText.decode(name, bytes));
  }

  static XmlElement parse(String name, String saved) {
    if (saved.isBlank()) {
      throw new BadInputException(name + ": the file is empty. Start from a flow template.");
    }
    // XML allows nothing before its declaration, but editors leave blank lines there.
    String text = saved.stripLeading();
    int skipped = SavedText.lineAt(saved, saved.length() - text.length()) - 1;
    try {
      Deque<Integer> lines = elementLines(text);
      XMLConfiguration configuration = new XMLConfiguration();
      configuration.setInterpolator(null);
      new FileHandler(configuration).load(new StringReader(text));
      ImmutableNode root = configuration.getNodeModel().getNodeHandler().getRootNode();
      return element(root, name, lines, skipped);
    } catch (SAXParseException e) {
      throw new BadInputException(
          place(name, skipped + Math.max(1, e.getLineNumber()))
              + ": cannot be read as XML. "
              + e.getMessage(),
          e);
    } catch (SAXException | ParserConfigurationException | ConfigurationException | IOException e) {
      throw new BadInputException(name + ": cannot be read as XML. " + e.getMessage(), e);
    }
  }

  private static XmlElement element(
      ImmutableNode node, String file, Deque<Integer> lines, int skipped) {
    String place = place(file, skipped + lines.remove());
    Map<String, String> attributes = new TreeMap<>();
    node.getAttributes().forEach((key, value) -> attributes.put(lower(key), trimmed(value)));
    List<XmlElement> children = new ArrayList<>();
    for (ImmutableNode child : node.getChildren()) {
      children.add(element(child, file, lines, skipped));
    }
    return new XmlElement(
        place, lower(node.getNodeName()), attributes, trimmed(node.getValue()), children);
  }

  /**
   * The line of each element, in document order, which a configuration does not keep. This pass
   * also refuses document types, and so every entity, before the configuration sees the text.
   */
  private static Deque<Integer> elementLines(String text)
      throws ParserConfigurationException, SAXException, IOException {
    LineRecorder recorder = new LineRecorder();
    var parser = SAXParserFactory.newDefaultInstance().newSAXParser();
    parser.setProperty("http://xml.org/sax/properties/lexical-handler", recorder);
    parser.parse(new InputSource(new StringReader(text)), recorder);
    return recorder.lines;
  }

  private static final class LineRecorder extends DefaultHandler2 {
    private final Deque<Integer> lines = new ArrayDeque<>();
    private @Nullable Locator locator;
    private int depth;

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
      throw new SAXParseException("A DOCTYPE is not allowed: remove it.", locator);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      if (++depth > DEEPEST_NESTING) {
        throw new SAXParseException("Elements nest over " + DEEPEST_NESTING + " deep.", locator);
      }
      lines.add(Objects.requireNonNull(locator).getLineNumber());
    }

    @Override
    public void endElement(String uri, String local, String name) {
      depth--;
    }
  }

  private static String place(String file, int line) {
    return file + ", line " + line;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static String trimmed(@Nullable Object value) {
    return PADDING.matcher(Objects.toString(value, "")).replaceAll("");
  }
}
