package oct.spool;

import edu.mines.jtk.la.DMatrix;
import edu.mines.jtk.la.DMatrixQrd;
import edu.mines.jtk.util.ArrayMath;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.dataset.input.SurveyMatch;
import oct.survey.Mutes;
import oct.survey.Position;
import oct.survey.Span;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * A trace of one survey, between two of another. Its moveout from the one cancels that from the
 * other, and what those two share is signal, however noisy either survey is.
 */
record Triple(Entry middle, Entry one, Entry other, double looseness) {
  static final Comparator<Triple> TIGHTEST_FIRST =
      Comparator.comparingDouble(Triple::looseness).thenComparing(Triple::middle, Entry.CANONICAL);

  /** In seconds. */
  private static final double LONGEST_DELAY = 0.1;

  /** The share of the correlations' peaks that must agree in sign. */
  private static final double AGREEING = 0.7;

  /** The greatest correlation of one sign, and its lag in samples. */
  private record Peak(double height, double lag) {}

  /** The tightest with two of so many nearest others. */
  static Optional<Triple> about(Entry middle, List<Entry> others, int nearest) {
    List<Entry> near =
        others.stream()
            .sorted(
                Comparator.comparingDouble(
                    other -> gap(middle.position(), other.position(), other.position())))
            .limit(nearest)
            .toList();
    return IntStream.range(0, near.size())
        .boxed()
        .flatMap(
            i ->
                near.subList(0, i).stream()
                    .map(
                        other -> {
                          Position one = near.get(i).position();
                          return new Triple(
                              middle,
                              near.get(i),
                              other,
                              gap(middle.position(), one, other.position())
                                  + 0.2 * gap(one, other.position(), other.position()));
                        }))
        .min(Comparator.comparingDouble(Triple::looseness));
  }

  /** From a trace to the middle of two others. The offset's length moves events most. */
  private static double gap(Position from, Position one, Position other) {
    return from.midpoint().distanceTo(one.midpoint().plus(other.midpoint()).times(0.5))
        + Math.abs(from.offset() - (one.offset() + other.offset()) / 2)
        + 0.5 * from.halfOffset().distanceTo(one.halfOffset().plus(other.halfOffset()).times(0.5));
  }

  /** How the middle traces differ from those beside them, unless they are not alike at all. */
  static Optional<SurveyMatch> difference(
      Collection<Triple> triples, Recordings data, TimeAxis time) {
    int lags = (int) Math.min(time.count() / 3.0, LONGEST_DELAY / time.interval()) + 1;
    List<List<float[]>> all =
        triples.stream().map(triple -> triple.correlations(data, lags)).toList();
    double positive =
        all.stream()
                .flatMap(three -> three.stream().limit(2))
                .filter(own -> peak(own, 1).height > peak(own, -1).height)
                .count()
            / (2.0 * all.size());
    int sign = positive > 0.5 ? 1 : -1;
    double gain =
        median(
            all,
            three ->
                (peak(three.get(0), sign).height + peak(three.get(1), sign).height)
                    / (2 * peak(three.get(2), 1).height + Double.MIN_NORMAL));
    List<Triple> places = List.copyOf(triples);
    double[] slopes = slopes(places, all);
    double lag =
        median(
            IntStream.range(0, all.size()).boxed().toList(),
            i ->
                (peak(all.get(i).get(0), sign).lag
                        + peak(all.get(i).get(1), sign).lag
                        - ArrayMath.sum(
                            ArrayMath.mul(
                                slopes,
                                ArrayMath.add(
                                    step(places.get(i).one, places.get(i).middle),
                                    step(places.get(i).other, places.get(i).middle)))))
                    / 2);
    return Optional.of(new SurveyMatch(sign * gain, lag * time.interval()))
        .filter(any -> Math.max(positive, 1 - positive) >= AGREEING && gain > 0 && gain < 1e30);
  }

  /**
   * The lag for each unit of a {@link #step}, from the outer traces. Where one survey lies beside
   * the other throughout, dip and moveout would else pass for a delay.
   */
  private static double[] slopes(List<Triple> triples, List<List<float[]>> correlations) {
    int axes = 3;
    // The last rows hold to zero a slope that the traces do not tell.
    DMatrix steps = new DMatrix(triples.size() + axes, axes);
    DMatrix lags = new DMatrix(triples.size() + axes, 1);
    for (int axis = 0; axis < axes; axis++) {
      steps.set(triples.size() + axis, axis, 1);
      for (int i = 0; i < triples.size(); i++) {
        steps.set(i, axis, step(triples.get(i).other, triples.get(i).one)[axis]);
        lags.set(i, 0, peak(correlations.get(i).get(2), 1).lag);
      }
    }
    return new DMatrixQrd(steps).solve(lags).getPackedColumns();
  }

  /** In the midpoint's x and y, and in the offset's length. */
  private static double[] step(Entry from, Entry to) {
    Vector2 aside = to.position().midpoint().minus(from.position().midpoint());
    return new double[] {aside.x(), aside.y(), to.position().offset() - from.position().offset()};
  }

  private static <T> double median(List<T> all, ToDoubleFunction<T> value) {
    return all.stream().mapToDouble(value).sorted().toArray()[all.size() / 2];
  }

  /**
   * Of the middle with each of the others, and of those with each other, where all three are live.
   */
  private List<float[]> correlations(Recordings data, int lags) {
    List<float[]> traces =
        Stream.of(middle, one, other).map(entry -> data.read(entry).samples()).toList();
    List<Span> live = traces.stream().map(samples -> Mutes.of(samples).recorded()).toList();
    int first = live.stream().mapToInt(Span::first).max().orElseThrow();
    Span shared =
        new Span(first, Math.max(first, live.stream().mapToInt(Span::end).min().orElseThrow()));
    return List.of(
        correlation(traces.get(0), traces.get(1), shared, lags),
        correlation(traces.get(0), traces.get(2), shared, lags),
        correlation(traces.get(1), traces.get(2), shared, lags));
  }

  private static float[] correlation(float[] late, float[] early, Span live, int lags) {
    float[] sums = new float[2 * lags + 1];
    for (int lag = -lags; lag <= lags; lag++) {
      for (int s = Math.max(live.first(), -lag); s < Math.min(live.end(), late.length - lag); s++) {
        sums[lag + lags] += late[s + lag] * early[s];
      }
    }
    return sums;
  }

  private static Peak peak(float[] correlation, int sign) {
    int best = 1;
    for (int i = 2; i < correlation.length - 1; i++) {
      best = sign * correlation[i] > sign * correlation[best] ? i : best;
    }
    // A parabola through its three values.
    double slope = sign * (correlation[best + 1] - correlation[best - 1]) / 2.0;
    double bend = sign * (2.0 * correlation[best] - correlation[best + 1] - correlation[best - 1]);
    double shift = bend > Math.abs(slope) ? slope / bend : 0;
    return new Peak(
        sign * correlation[best] + slope * shift / 2,
        best + shift - (correlation.length - 1) / 2.0);
  }
}
