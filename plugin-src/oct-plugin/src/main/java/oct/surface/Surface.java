package oct.surface;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * The delay and the gain of any source or receiver. Each is the sum of smooth fields that the two
 * share, a part that follows elevation and, at a recorded station, that station's own part.
 */
public final class Surface {
  /** One that changes no trace. */
  public static final Surface NONE = new Surface(List.of(), List.of(), Correction.NONE);

  /** The polynomials of x and y up to the second order. */
  private static final int TRENDS = 6;

  /** A recorded station, and its own part. */
  record Site(Station station, double elevation, Correction own) {}

  final List<Site> sites;
  final List<SmoothField> fields;

  /** For each unit above the stations' mean elevation. */
  final Correction rise;

  final double meanElevation;

  private final FaultyStations faults;

  private final Map<Station, Integer> numbers = new HashMap<>();
  private final List<Correction> totals;
  private @Nullable Terrain terrain;

  Surface(List<Site> sites, List<SmoothField> fields, Correction rise) {
    this(sites, fields, rise, FaultyStations.NONE);
  }

  Surface(List<Site> sites, List<SmoothField> fields, Correction rise, FaultyStations faults) {
    this.faults = faults;
    this.sites = sites;
    this.fields = fields;
    this.rise = rise;
    meanElevation = sites.stream().mapToDouble(Site::elevation).average().orElse(0);
    sites.forEach(site -> numbers.put(site.station, numbers.size()));
    totals =
        sites.stream()
            .map(site -> shared(site.station.place(), site.elevation).plus(site.own))
            .toList();
  }

  /** Whether it has no stations. */
  public boolean isNone() {
    return sites.isEmpty();
  }

  /** The same, as if nothing were known of some stations but where they lie. */
  public Surface without(Predicate<Station> unknown) {
    return new Surface(
        sites.stream()
            .map(
                site ->
                    unknown.test(site.station)
                        ? new Site(site.station, site.elevation, Correction.NONE)
                        : site)
            .toList(),
        fields,
        rise,
        faults);
  }

  public FaultyStations faults() {
    return faults;
  }

  /** A recorded trace as it would be without the near surface, and from sound stations. */
  public Recorded takeOut(Recorded trace, TimeAxis time) {
    Position at = trace.position();
    if (faults.signAt(at) == 0) {
      return Recorded.leftOut(at);
    }
    return isNone()
        ? trace
        : new Recorded(
            at,
            at(at, 0, 0).times(-1).applyTo(faults.mend(at, trace.samples()), time.interval()),
            trace.depth(),
            trace.survey());
  }

  /**
   * Predicted samples as they would be recorded, by a reversed station too. New stations lie on the
   * ground of those near.
   */
  public float[] asRecorded(Position at, float[] samples, TimeAxis time) {
    return at(at, 0, 0).applyTo(faults.mend(at, samples), time.interval());
  }

  /**
   * The terms of a trace. New stations have their elevations from the header, where that has any.
   */
  public Correction at(Position trace, Header header) {
    return at(trace, GroundWord.ELEVATION.in(header, true), GroundWord.ELEVATION.in(header, false));
  }

  /** Visits each recorded station with its whole term, the receivers first. */
  public void forEach(BiConsumer<Station, Correction> visitor) {
    IntStream.range(0, sites.size()).forEach(site -> visitor.accept(station(site), total(site)));
  }

  Station station(int site) {
    return sites.get(site).station;
  }

  /** The root mean square of the stations' terms, for the user. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "delays of %.2f ms and gains of %.2f dB (RMS) at %,d stations",
        1000 * spread(Correction::delay),
        20 / Math.log(10) * spread(Correction::gain),
        sites.size());
  }

  /**
   * The share of a trace's energy by which its terms may be wrong. The soundings cannot see a trend
   * of the first or second order over the whole survey, and random gains have one by chance.
   */
  public double doubt() {
    return isNone() ? 0 : 2 * TRENDS * Math.pow(spread(Correction::gain), 2) / sites.size();
  }

  private double spread(ToDoubleFunction<Correction> part) {
    return Math.sqrt(
        totals.stream().mapToDouble(part).map(value -> value * value).average().orElse(0));
  }

  /** A recorded station's place among the sites, or -1. */
  int numberOf(Station station) {
    return numbers.getOrDefault(station, -1);
  }

  Correction total(int site) {
    return totals.get(site);
  }

  /** Fields count from the first station, so that it does not matter where the survey lies. */
  Vector2 local(Vector2 place) {
    return place.minus(sites.get(0).station.place());
  }

  private Correction at(Position trace, double sourceElevation, double receiverElevation) {
    return isNone()
        ? Correction.NONE
        : at(Station.sourceOf(trace), sourceElevation)
            .plus(at(Station.receiverOf(trace), receiverElevation));
  }

  private Correction at(Station station, double elevation) {
    int number = numberOf(station);
    if (number >= 0) {
      return totals.get(number);
    }
    boolean isKnown = elevation != 0 || rise.equals(Correction.NONE);
    return shared(station.place(), isKnown ? elevation : terrain().elevationAt(station.place()));
  }

  private Correction shared(Vector2 place, double elevation) {
    Correction sum = rise.times(elevation - meanElevation);
    for (SmoothField field : fields) {
      sum = sum.plus(field.at(local(place)));
    }
    return sum;
  }

  private synchronized Terrain terrain() {
    if (terrain == null) {
      terrain = new Terrain(sites);
    }
    return terrain;
  }
}
