package oct.dataset.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.format.DatasetReader;
import oct.flow.Parameters;
import oct.flow.Spelling;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;
import org.apache.commons.lang3.Range;

/** The traces that the parameters "select" and "polygon" ask for. */
public final class TraceSelection {
  private static final String NUMBER = "\\s*([-+]?\\d{1,15}(?:\\.\\d*)?)\\s*";
  private static final Pattern RANGE =
      Pattern.compile("\\s*(?:([A-Za-z]\\w*)\\s*=)?" + NUMBER + "(?::" + NUMBER + ")?");

  /** The headers that have plain names. Any other is named as it is. */
  private static final Map<String, String> HEADERS =
      Map.of(
          "record",
          "FFID",
          "channel",
          "CHAN",
          "inline",
          "ILINE_NO",
          "crossline",
          "XLINE_NO",
          "survey",
          "OCT_SURV",
          "component",
          "SENSOR");

  private static final String OFFSET = "offset";
  private static final String AZIMUTH = "azimuth";

  private final Map<String, List<Range<Double>>> ranges = new LinkedHashMap<>();
  private final Optional<Predicate<Vector2>> polygon;

  private TraceSelection(Parameters given) {
    given.text("select").ifPresent(this::parse);
    polygon = given.path("polygon").map(PolygonFile::read);
  }

  /** Nothing, if all the traces are wanted. */
  public static Optional<TraceSelection> of(Parameters given) {
    return given
        .text("select")
        .or(() -> given.text("polygon"))
        .map(any -> new TraceSelection(given));
  }

  private void parse(String text) {
    String word = "";
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches() || (word.isEmpty() && range.group(1) == null)) {
        throw new BadInputException(
            "select \""
                + text
                + "\" cannot be read. Give WORD=FIRST:LAST, as in record=1:40,offset=0:3000.");
      }
      word = Objects.requireNonNullElse(range.group(1), word).toLowerCase(Locale.ROOT);
      double first = Double.parseDouble(range.group(2));
      double last = Double.parseDouble(Objects.requireNonNullElse(range.group(3), range.group(2)));
      if (first > last) {
        throw new BadInputException(
            "select \"" + part + "\" is reversed. Put the smaller value first.");
      }
      ranges.computeIfAbsent(word, unused -> new ArrayList<>()).add(Range.of(first, last));
    }
  }

  /** That part of a dataset. It is refused if it is empty. */
  public DatasetReader in(DatasetReader whole, Path name) {
    DatasetReader part = new SelectedReader(whole, on(whole.framework().headers()));
    if (LongStream.range(0, whole.framework().frameCount())
        .allMatch(frame -> part.readHeaders(frame).isEmpty())) {
      throw Faults.in(
          name,
          "%s leaves none of its traces. oct info shows the ranges of its headers and midpoints.",
          ranges.isEmpty() ? "polygon" : polygon.isEmpty() ? "select" : "select with polygon");
    }
    return part;
  }

  private Predicate<Header> on(HeaderLayout layout) {
    Predicate<Header> all =
        header ->
            polygon.isEmpty()
                || header.position().map(Position::midpoint).filter(polygon.get()).isPresent();
    for (Map.Entry<String, List<Range<Double>>> entry : ranges.entrySet()) {
      List<Range<Double>> own = entry.getValue();
      ToDoubleFunction<Header> value =
          valueOf(entry.getKey(), own.stream().anyMatch(range -> range.getMinimum() < 0), layout);
      all =
          all.and(
              header ->
                  own.stream()
                      .anyMatch(range -> range.contains(value.applyAsDouble(header) + 0.0)));
    }
    return all;
  }

  private static ToDoubleFunction<Header> valueOf(
      String word, boolean signed, HeaderLayout layout) {
    if (word.equals(OFFSET)) {
      return header -> {
        double stated = header.get(StandardHeaders.OFFSET);
        double distance =
            header
                .position()
                .filter(at -> !at.isZero())
                .map(Position::offset)
                .orElse(Math.abs(stated));
        // To a thousandth, so that rounding drops no trace at the end of a range.
        return Math.rint(1000 * (signed && stated < 0 ? -distance : distance)) / 1000;
      };
    }
    if (word.equals(AZIMUTH)) {
      return header -> header.position().map(at -> at.halfOffset().azimuth()).orElse(Double.NaN);
    }
    String name = HEADERS.getOrDefault(word, word);
    HeaderField field =
        layout.fields().stream()
            .filter(known -> known.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "select: the input has no header "
                            + name.toUpperCase(Locale.ROOT)
                            + ", or it is 0 throughout. "
                            + Spelling.advice(word, wordsIn(layout))));
    return header -> header.get(field);
  }

  private static List<String> wordsIn(HeaderLayout layout) {
    return Stream.of(
            Stream.of(OFFSET, AZIMUTH),
            HEADERS.entrySet().stream()
                .filter(entry -> layout.has(entry.getValue()))
                .map(Map.Entry::getKey)
                .sorted(),
            layout.fields().stream().map(field -> field.name().toLowerCase(Locale.ROOT)))
        .flatMap(words -> words)
        .distinct()
        .toList();
  }
}
