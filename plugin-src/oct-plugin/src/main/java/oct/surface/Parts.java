package oct.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.survey.Numbers;
import oct.survey.Vector2;

/**
 * The unknowns of a surface, in parts that each have a variance of their own: the stations' own
 * terms, for the receivers and then the sources, the rise with elevation, and each field's knots.
 */
final class Parts {
  static final int RISE = 2;
  private static final int FIRST_FIELD = 3;
  private static final int MOST_FIELDS = 4;

  /** Where each part's unknowns begin, and where the last one's end. */
  final int[] firsts;

  private final Surface blank;
  private final List<Double> spacings;
  private final List<Map<SmoothField.Knot, Integer>> knots = new ArrayList<>();
  private final double relief;

  // For each station in turn, the unknowns that bear on it, and their weights.
  private final int each;
  private final int[] unknowns;
  private final float[] weights;

  /** The fields' knots lie from as close as the stations to about as far apart as the aperture. */
  Parts(Surface blank, double aperture) {
    this.blank = blank;
    int sites = blank.sites.size();
    double closest = Math.max(spacingOfStations(blank), aperture / (1 << MOST_FIELDS));
    spacings =
        DoubleStream.iterate(closest, spacing -> 2 * spacing)
            .limit(MOST_FIELDS)
            .filter(spacing -> spacing == closest || spacing < 2 * aperture)
            .boxed()
            .toList();
    relief =
        Math.sqrt(
            blank.sites.stream()
                .mapToDouble(site -> Math.pow(site.elevation() - blank.meanElevation, 2))
                .average()
                .orElseThrow());
    each = 2 + SmoothField.SUPPORT * spacings.size();
    unknowns = new int[each * sites];
    weights = new float[unknowns.length];
    firsts = new int[FIRST_FIELD + spacings.size() + 1];
    firsts[1] = (int) blank.sites.stream().filter(site -> !site.station().isSource()).count();
    firsts[RISE] = sites;
    firsts[FIRST_FIELD] = sites + 1;
    for (int site = 0; site < sites; site++) {
      unknowns[each * site] = site;
      weights[each * site] = 1;
      unknowns[each * site + 1] = sites;
      weights[each * site + 1] =
          isFlat()
              ? 0
              : (float) ((blank.sites.get(site).elevation() - blank.meanElevation) / relief);
    }
    for (int field = 0; field < spacings.size(); field++) {
      addField(field);
    }
  }

  private void addField(int field) {
    Map<SmoothField.Knot, Integer> own = new LinkedHashMap<>();
    int first = firsts[FIRST_FIELD + field];
    for (int site = 0; site < blank.sites.size(); site++) {
      int[] next = {each * site + 2 + SmoothField.SUPPORT * field};
      SmoothField.around(
          blank.local(blank.sites.get(site).station().place()),
          spacings.get(field),
          (knot, weight) -> {
            unknowns[next[0]] = own.computeIfAbsent(knot, unused -> first + own.size());
            weights[next[0]++] = (float) weight;
          });
    }
    knots.add(own);
    firsts[FIRST_FIELD + field + 1] = first + own.size();
  }

  /** The usual distance from a station to the nearest of its kind, for the denser kind. */
  private static double spacingOfStations(Surface blank) {
    double closest = Double.POSITIVE_INFINITY;
    for (List<Vector2> places :
        blank.sites.stream()
            .map(Surface.Site::station)
            .collect(
                Collectors.partitioningBy(
                    Station::isSource, Collectors.mapping(Station::place, Collectors.toList())))
            .values()) {
      double[] gaps =
          IntStream.range(0, 31)
              .mapToObj(i -> places.get(i * places.size() / 31))
              .mapToDouble(
                  one ->
                      places.stream()
                          .mapToDouble(one::distanceTo)
                          .filter(gap -> gap > 0)
                          .min()
                          .orElse(Double.POSITIVE_INFINITY))
              .sorted()
              .toArray();
      closest = Math.min(closest, gaps[gaps.length / 2]);
    }
    return Double.isFinite(closest) ? Numbers.round(closest, 3) : 1;
  }

  private boolean isFlat() {
    return relief < Vector2.SAME_STATION;
  }

  int count() {
    return firsts.length - 1;
  }

  int size() {
    return firsts[count()];
  }

  int sites() {
    return blank.sites.size();
  }

  /** The stations' terms that some values of the unknowns give. */
  double[] terms(double[] values) {
    double[] terms = new double[sites()];
    for (int site = 0; site < terms.length; site++) {
      for (int i = each * site; i < each * (site + 1); i++) {
        terms[site] += weights[i] * values[unknowns[i]];
      }
    }
    return terms;
  }

  /** The transpose of {@link #terms}, or that with each weight squared. */
  double[] gather(double[] terms, boolean squared) {
    double[] values = new double[size()];
    for (int site = 0; site < terms.length; site++) {
      for (int i = each * site; i < each * (site + 1); i++) {
        values[unknowns[i]] += (squared ? weights[i] * weights[i] : weights[i]) * terms[site];
      }
    }
    return values;
  }

  Surface surface(double[] delays, double[] gains, FaultyStations faults) {
    IntFunction<Correction> value = unknown -> new Correction(delays[unknown], gains[unknown]);
    List<SmoothField> fields = new ArrayList<>();
    for (int field = 0; field < spacings.size(); field++) {
      Map<SmoothField.Knot, Correction> values = new LinkedHashMap<>();
      knots.get(field).forEach((knot, unknown) -> values.put(knot, value.apply(unknown)));
      fields.add(new SmoothField(spacings.get(field), values));
    }
    return new Surface(
        IntStream.range(0, sites())
            .mapToObj(
                i ->
                    new Surface.Site(
                        blank.sites.get(i).station(),
                        blank.sites.get(i).elevation(),
                        value.apply(i)))
            .toList(),
        fields,
        isFlat() ? Correction.NONE : value.apply(sites()).times(1 / relief),
        faults);
  }
}
