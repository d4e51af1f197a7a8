package oct.ui;

import java.util.List;
import oct.BadInputException;
import oct.ui.Draft.Module;
import oct.ui.Draft.Value;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a draft as a flow file, with its comments where they were. */
final class DraftWriter {
  static final String VERSION = "1";

  private DraftWriter() {}

  static String text(Draft draft) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(margin(draft.margins().before(), "")).append("<flow version=\"" + VERSION + "\">");
    values(xml, "variable", draft.variables(), "\n  ");
    for (Module module : draft.modules()) {
      xml.append(margin(module.margins().before(), "\n\n  "))
          .append("<module id=\"" + StringEscapeUtils.escapeXml10(module.id()) + "\"")
          .append(module.enabled() ? "" : " enabled=\"false\"");
      if (module.parameters().isEmpty() && module.inside().isBlank()) {
        xml.append("/>");
      } else {
        values(xml.append(">"), "parameter", module.parameters(), "\n    ");
        xml.append(margin(module.inside(), "\n  ")).append("</module>");
      }
      xml.append(margin(module.margins().after(), ""));
    }
    xml.append(margin(draft.inside(), "\n")).append("</flow>");
    return xml.append(margin(draft.margins().after(), "")).append("\n").toString();
  }

  private static void values(StringBuilder xml, String tag, List<Value> values, String indent) {
    for (Value value : values) {
      String text = StringEscapeUtils.escapeXml10(value.value());
      xml.append(margin(value.margins().before(), indent))
          .append("<" + tag + " name=\"" + StringEscapeUtils.escapeXml10(value.name()) + "\"")
          .append(text.isEmpty() && tag.equals("variable") ? "/>" : ">" + text + "</" + tag + ">")
          .append(margin(value.margins().after(), ""));
    }
  }

  /** A margin is written as it is, so it must not be able to bring in an element. */
  private static String margin(String text, String usual) {
    if (!text.replaceAll("(?s)<!--.*?-->|[\\s\\h]", "").isEmpty()) {
      throw new BadInputException("Only comments may stand between the parts of a flow.");
    }
    return text.isEmpty() ? usual : text;
  }
}
