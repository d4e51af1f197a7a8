package oct.dataset.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.format.Components;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.HeaderSource;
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
          "OCT_SURV");

  private static final String OFFSET = "offset";
  private static final String AZIMUTH = "azimuth";
  private static final String COMPONENT = "component";
  private static final String ORDER = "order";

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
    List<String> ofOrder =
        ranges.keySet().stream().filter(word -> meansOrder(word, whole)).toList();
    Predicate<Header> byHeaders = on(whole.framework().headers(), ofOrder);
    IntPredicate byOrder =
        order ->
            ofOrder.stream()
                .allMatch(word -> holds(Objects.requireNonNull(ranges.get(word)), order));
    DatasetReader part =
        new SelectedReader(
            whole,
            byHeaders,
            ofOrder.isEmpty()
                ? Optional.empty()
                : Optional.of(new TraceOrder(whole, name, byOrder)));
    if (LongStream.range(0, whole.framework().frameCount())
        .allMatch(frame -> part.readHeaders(frame).isEmpty())) {
      throw Faults.in(
          name,
          "%s leaves none of its traces. %s",
          ranges.isEmpty() ? "polygon" : polygon.isEmpty() ? "select" : "select with polygon",
          ofOrder.contains(COMPONENT)
              ? "No header names its components, so they count from 1, by their order at each position."
              : "oct info shows the ranges of its headers and midpoints.");
    }
    return part;
  }

  /** What is doubtful about the choice, if a reader is one that {@link #in} gave. */
  public static Optional<String> doubtAbout(DatasetReader reader) {
    return reader instanceof SelectedReader part
        ? part.order().flatMap(TraceOrder::doubt)
        : Optional.empty();
  }

  /**
   * Components that no header names go by their order. SeisSpace has its word even if it is unset.
   */
  private static boolean meansOrder(String word, HeaderSource dataset) {
    HeaderLayout layout = dataset.framework().headers();
    if (!word.equals(COMPONENT)) {
      return word.equals(ORDER)
          && layout.fields().stream().noneMatch(field -> field.name().equalsIgnoreCase(ORDER));
    }
    return !layout.has(Components.SENSOR.name())
        && (!layout.has(Components.GEO_COMP.name())
            || LongStream.range(0, dataset.framework().frameCount())
                .allMatch(
                    frame ->
                        dataset.readHeaders(frame).stream()
                            .allMatch(header -> Components.namedIn(header) == 0)));
  }

  private static boolean holds(List<Range<Double>> ranges, double value) {
    return ranges.stream().anyMatch(range -> range.contains(value + 0.0));
  }

  private Predicate<Header> on(HeaderLayout layout, List<String> ofOrder) {
    Predicate<Header> all =
        header ->
            polygon.isEmpty()
                || header.position().map(Position::midpoint).filter(polygon.get()).isPresent();
    for (Map.Entry<String, List<Range<Double>>> entry : ranges.entrySet()) {
      List<Range<Double>> own = entry.getValue();
      if (!ofOrder.contains(entry.getKey())) {
        ToDoubleFunction<Header> value =
            valueOf(entry.getKey(), own.stream().anyMatch(range -> range.getMinimum() < 0), layout);
        all = all.and(header -> holds(own, value.applyAsDouble(header)));
      }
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
    if (word.equals(COMPONENT)) {
      return header ->
          Components.namedIn(header) != 0
              ? Components.namedIn(header)
              : header.get(Components.SENSOR);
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
            Stream.of(OFFSET, AZIMUTH, COMPONENT, ORDER),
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
