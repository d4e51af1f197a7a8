package oct.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import oct.BadInputException;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;

/**
 * The unit and the properties of a stream of traces, for which the host has no place. They travel
 * as the description of a header word, which all its modules pass on and VolumeOutput stores.
 */
record Remarks(LengthUnit unit, Map<String, String> properties) {
  private static final String WORD = "OCT_NOTE";
  private static final String VERSION = "version=1";

  static Optional<Remarks> in(HeaderLayout layout) {
    return layout.slot(WORD).map(slot -> parse(slot.field().description()));
  }

  private static Remarks parse(String text) {
    if (!text.matches(VERSION + "&unit=(METRES|FEET)(&[^&=]*+=[^&=]*+)*+")) {
      throw new BadInputException(
          "The description of the header "
              + WORD
              + " was edited, or is from a newer release. Make the input again, or remove that header.");
    }
    Map<String, String> values = new HashMap<>();
    for (String pair : text.split("&", -1)) {
      String[] parts = pair.split("=", -1);
      values.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
    }
    values.remove("version");
    return new Remarks(LengthUnit.valueOf(values.remove("unit")), values);
  }

  /** The layout with these remarks, in place of any that it had. */
  HeaderLayout addedTo(HeaderLayout layout) {
    StringBuilder text = new StringBuilder(VERSION + "&unit=" + unit.name());
    new TreeMap<>(properties)
        .forEach(
            (name, value) -> {
              if (name.startsWith("oct.")) {
                text.append('&')
                    .append(URLEncoder.encode(name, UTF_8))
                    .append('=')
                    .append(URLEncoder.encode(value, UTF_8));
              }
            });
    return new HeaderLayout(
            layout.fields().stream().filter(field -> !field.name().equals(WORD)).toList())
        .with(List.of(HeaderField.of(WORD, HeaderField.Type.INTEGER, text.toString())));
  }
}
