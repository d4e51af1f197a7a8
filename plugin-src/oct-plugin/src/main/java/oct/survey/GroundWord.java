package oct.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What belongs to a station, and the headers that hold it for a source, a receiver and a bin. */
public enum GroundWord {
  ELEVATION("elevation", "SOU_ELEV", "REC_ELEV", "CDP_ELEV"),
  DATUM("datum", "SOU_DATM", "REC_DATM", "CDP_DATM"),
  WATER_DEPTH("water depth", "SOU_H2OD", "REC_H2OD", "CDP_H2OD"),
  DEPTH("depth", "DEPTH", "REC_DEP", ""),
  UPHOLE("uphole time", "UPHOLE", "REC_UPHL", ""),
  STATIC("static", "SOU_STAT", "REC_STAT", "");

  @SuppressWarnings("ImmutableEnumChecker") // Records, in an immutable list.
  private final List<HeaderField> fields;

  GroundWord(String words, String source, String receiver, String bin) {
    fields =
        List.of(
            HeaderField.of(source, HeaderField.Type.FLOAT, "Source " + words),
            HeaderField.of(receiver, HeaderField.Type.FLOAT, "Receiver " + words),
            HeaderField.of(bin, HeaderField.Type.FLOAT, "Bin " + words));
  }

  public HeaderField of(boolean source) {
    return fields.get(source ? 0 : 1);
  }

  public Optional<HeaderField> ofBin() {
    return Optional.of(fields.get(2)).filter(field -> !field.name().isEmpty());
  }

  /** Its value in a header, or 0. Some writers fill an unset word with a huge number. */
  public double in(Header header, boolean source) {
    double value = header.get(of(source));
    return Math.abs(value) < 1e5 ? value : 0;
  }

  /** How much deeper a trace's receiver lies than its source. */
  public static double depthIn(Header header) {
    return level(ELEVATION.in(header, true), DEPTH.in(header, true))
        - level(ELEVATION.in(header, false), DEPTH.in(header, false));
  }

  /** The height of a station. At sea, its elevation and its depth may both say how deep it is. */
  public static double level(double elevation, double depth) {
    return elevation < 0 ? Math.min(elevation, -depth) : elevation - depth;
  }

  /** All the words of sources and receivers. */
  public static List<HeaderField> ofStations() {
    return Stream.of(values()).flatMap(word -> Stream.of(word.of(true), word.of(false))).toList();
  }
}
