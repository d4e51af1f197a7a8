package oct.surface;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderPoint;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * The elevations, datums, depths, uphole times and statics at the recorded stations, and between
 * them. The number of each station's survey goes with them.
 */
public final class Topography {
  public static final Topography NONE = new Topography(List.of(), FaultyStations.NONE);

  private static final List<GroundWord> WORDS = List.of(GroundWord.values());
  static final int STATIC = WORDS.indexOf(GroundWord.STATIC);
  private static final int SURVEY = WORDS.size();
  static final int QUANTITIES = SURVEY + 1;

  private static final int SAMPLED = 101;
  private static final String SILENT = "silent ";

  /** A recorded station, with a value for each {@link GroundWord} and then its survey. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Marker(Station station, float[] values) {}

  final List<Marker> markers;
  private final FaultyStations silent;
  private @Nullable List<GroundOfKind> kinds;

  Topography(List<Marker> markers, FaultyStations silent) {
    this.markers = markers;
    this.silent = silent;
  }

  static double valueIn(Header header, int quantity, boolean ofSource) {
    return quantity == SURVEY
        ? header.get(StandardHeaders.OCT_SURV)
        : WORDS.get(quantity).in(header, ofSource);
  }

  /** The stations whose traces are all dead or zero. */
  public FaultyStations silent() {
    return silent;
  }

  public boolean has(GroundWord word) {
    return markers.stream().anyMatch(marker -> marker.values[WORDS.indexOf(word)] != 0);
  }

  /** How much deeper a trace's receiver would lie than its source. */
  public double depthAt(Position trace) {
    return markers.isEmpty()
        ? 0
        : level(true, trace.source(), true) - level(false, trace.receiver(), true);
  }

  public Datums datums(LengthUnit unit) {
    if (markers.isEmpty()) {
      return Datums.ONE;
    }
    List<Vector2> places =
        IntStream.range(0, SAMPLED)
            .mapToObj(i -> markers.get((int) ((long) i * markers.size() / SAMPLED)).station.place())
            .toList();
    // A shot in a hole on land is no second datum.
    double[] sources = places.stream().mapToDouble(at -> level(true, at, false)).toArray();
    double[] receivers = places.stream().mapToDouble(at -> level(false, at, true)).toArray();
    return Datums.of(ArrayMath.sub(sources, receivers), sources, receivers, unit);
  }

  private double level(boolean isSource, Vector2 place, boolean withDepth) {
    GroundOfKind.Spot spot = kind(isSource).at(place);
    return GroundWord.level(
        spot.value(WORDS.indexOf(GroundWord.ELEVATION)),
        withDepth ? spot.value(WORDS.indexOf(GroundWord.DEPTH)) : 0);
  }

  /** The headers that it has values for. */
  public List<HeaderField> fields() {
    List<HeaderField> fields = new ArrayList<>();
    for (GroundWord word : WORDS) {
      List<Boolean> ends =
          Stream.of(true, false)
              .filter(isSource -> !markers.isEmpty() && kind(isSource).has(WORDS.indexOf(word)))
              .toList();
      ends.forEach(isSource -> fields.add(word.of(isSource)));
      word.ofBin().filter(any -> !ends.isEmpty()).ifPresent(fields::add);
    }
    if (!markers.isEmpty() && kind(true).has(SURVEY)) {
      fields.add(StandardHeaders.OCT_SURV);
    }
    return fields;
  }

  /** Fills those of its {@link #fields} that a header has, and has left at 0. */
  public void fill(Header header, Position trace) {
    if (markers.isEmpty()) {
      return;
    }
    GroundOfKind.Spot source = kind(true).at(trace.source());
    GroundOfKind.Spot receiver = kind(false).at(trace.receiver());
    Vector2 centre = HeaderPoint.BIN_CENTRE.in(header);
    Vector2 bin = centre.length() > 0 && centre.length() < 1e12 ? centre : trace.midpoint();
    List<GroundOfKind.Spot> atBin = List.of(kind(false).at(bin), kind(true).at(bin));
    for (int quantity = 0; quantity < WORDS.size(); quantity++) {
      GroundWord word = WORDS.get(quantity);
      int own = quantity;
      fill(header, word.of(true), () -> source.value(own));
      fill(header, word.of(false), () -> receiver.value(own));
      word.ofBin()
          .ifPresent(
              field ->
                  fill(header, field, () -> atBin.get(kind(false).has(own) ? 0 : 1).value(own)));
    }
    fill(
        header,
        StandardHeaders.OCT_SURV,
        () -> kind(true).has(SURVEY) ? source.ofNearest(SURVEY) : 0);
  }

  private static void fill(Header header, HeaderField field, DoubleSupplier value) {
    if (header.get(field, Double.NaN) == 0) {
      header.set(field, value.getAsDouble());
    }
  }

  private synchronized GroundOfKind kind(boolean isSource) {
    if (kinds == null) {
      kinds = List.of(new GroundOfKind(markers, true), new GroundOfKind(markers, false));
    }
    return kinds.get(isSource ? 0 : 1);
  }

  /** As docs/layouts.md describes it. It is empty if there is nothing to tell. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Marker marker : markers) {
      text.append(marker.station.kind())
          .append(' ')
          .append(marker.station.place().x())
          .append(' ')
          .append(marker.station.place().y());
      for (float value : marker.values) {
        text.append(' ').append(value);
      }
      text.append('\n');
    }
    return text + (silent.equals(FaultyStations.NONE) ? "" : SILENT + silent.text() + "\n");
  }

  public static Topography parse(String text) {
    List<Marker> markers = new ArrayList<>();
    FaultyStations silent = FaultyStations.NONE;
    for (String line : text.lines().toList()) {
      if (line.startsWith(SILENT)) {
        silent = FaultyStations.parse(line.substring(SILENT.length()));
      } else {
        String[] words = line.split(" ", -1);
        float[] values = new float[QUANTITIES];
        IntStream.range(0, QUANTITIES).forEach(i -> values[i] = Float.parseFloat(words[3 + i]));
        markers.add(
            new Marker(
                new Station(
                    words[0].equals("source"),
                    new Vector2(Double.parseDouble(words[1]), Double.parseDouble(words[2]))),
                values));
      }
    }
    return new Topography(markers, silent);
  }
}
