package oct.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;

/**
 * An element of a descriptor or a flow file. Names of elements and attributes are in lower case.
 *
 * @param place the file and the line, for messages
 */
record XmlElement(
    String place,
    String name,
    Map<String, String> attributes,
    String text,
    List<XmlElement> children) {

  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key));
  }

  String required(String key) {
    return attribute(key)
        .orElseThrow(() -> fault("<" + name + "> needs the attribute " + key + "=\"...\"."));
  }

  boolean flag(String key, boolean otherwise) {
    return attribute(key)
        .map(value -> ValueCheck.flag(new Setting(value, place + ": " + key)))
        .orElse(otherwise);
  }

  List<XmlElement> children(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** Refuses anything else, since a misspelt name would be ignored in silence. */
  void allowOnly(List<String> attributeNames, List<String> childNames) {
    for (String key : attributes.keySet()) {
      if (!attributeNames.contains(key)) {
        throw fault(
            "<" + name + "> has no attribute " + key + ". " + Spelling.advice(key, attributeNames));
      }
    }
    for (XmlElement child : children) {
      if (!childNames.contains(child.name)) {
        throw child.fault(
            "<%s> does not belong in <%s>. %s"
                .formatted(child.name, name, Spelling.advice(child.name, childNames)));
      }
    }
    if (!childNames.isEmpty() && !text.isEmpty()) {
      throw fault("<" + name + "> holds stray text. Put notes between <!-- and -->.");
    }
  }

  BadInputException fault(String message) {
    return new BadInputException(place + ": " + message);
  }
}
