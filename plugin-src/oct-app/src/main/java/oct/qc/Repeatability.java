package oct.qc;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** The {@link Likeness} of two vintages, over the pairs in which both traces hold signal. */
public final class Repeatability {
  private static final int SAMPLED = 100_000;

  private final TimeAxis time;
  private final BiConsumer<Position, Likeness> mapper;
  private final Correlations sums;
  private final Reservoir<Likeness> sample = new Reservoir<>(SAMPLED);
  private boolean isPlaced;

  /** The mapper hears of each pair that is measured and has coordinates. */
  public Repeatability(TimeAxis time, BiConsumer<Position, Likeness> mapper) {
    this.time = time;
    this.mapper = mapper;
    sums = new Correlations(time);
  }

  public void add(Trace a, Trace b) {
    if (!a.header().isLive() || !b.header().isLive()) {
      return;
    }
    Optional<Position> place = placeOf(a).filter(any -> placeOf(b).isPresent());
    isPlaced |= place.filter(at -> !at.isZero()).isPresent();
    Correlations.of(a.samples(), b.samples(), time)
        .ifPresent(
            pair -> {
              Likeness likeness = pair.likeness();
              sums.add(pair);
              sample.add(likeness);
              place.ifPresent(at -> mapper.accept(at, likeness));
            });
  }

  private static Optional<Position> placeOf(Trace trace) {
    return trace.header().position().filter(Position::isUsable);
  }

  TimeAxis time() {
    return time;
  }

  /** The pairs that were measured. */
  public long pairs() {
    return sample.seen();
  }

  /** Whether any live pair has coordinates, which show that the two datasets belong together. */
  boolean isPlaced() {
    return isPlaced;
  }

  /** Of all the pairs, as if they were one long pair. Strong traces count for more. */
  public Likeness whole() {
    return sums.likeness();
  }

  /** One measure of each pair that has it: of all pairs, or of an even sample of very many. */
  DoubleStream byTrace(ToDoubleFunction<Likeness> measure) {
    return sample.kept().stream().mapToDouble(measure).filter(Double::isFinite);
  }

  /** The longest lag of the predictability, in ms. */
  double longestLag() {
    return sums.longestLag();
  }

  /** The longest lag at which a shift is sought, in ms. */
  double longestShift() {
    return sums.longestShift();
  }
}
