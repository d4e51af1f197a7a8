package oct.predictor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import oct.spool.Recordings;
import oct.surface.Datums;
import oct.survey.Reach;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/** What a method may learn of the data when it chooses its settings. */
public interface Tuning {
  /**
   * What a search over settings starts from.
   *
   * @param sample traces from all over the input
   * @param aperture one that holds enough traces
   */
  record Start(List<Recorded> sample, Reach aperture) {}

  Recordings data();

  default Datums datums() {
    return Datums.ONE;
  }

  /** All that the user's guide allows anywhere. */
  Optional<VelocityRange> guided();

  /** The predictor that the method drafted, if it did. */
  Optional<Predictor<?>> draft();

  /** Whether a fitted surface is taken out of the traces. The first trial settles that. */
  boolean hasSurface();

  /** Begins a search by blind tests, over choices of the method's own. Call it once, if at all. */
  <C> Trials<C> begin(Function<Start, C> first, Function<C, Predictor<?>> predictorOf);

  /**
   * A search for what serves the offsets that are nearer than any recorded.
   *
   * @param width of the gap, in full offset
   * @param share of the targets, which lie in it
   * @param nearest some traces at up to twice the nearest offset
   */
  record NearOffsets<C>(
      Function<C, Trials<C>> trialsFrom,
      double width,
      double share,
      List<Recorded> nearest,
      TimeAxis time) {}

  /** After that search, one that withholds the nearest offsets, if nearer ones are to be made. */
  default <C> Optional<NearOffsets<C>> nearOffsets(Function<C, Predictor<?>> predictorOf) {
    return Optional.empty();
  }

  /** The score of the predictor that this search has kept. */
  double decibels();

  /** After that search, begins one for what is best blended with the predictor that it kept. */
  <C> BlendTrials<C> blend(C first, Function<C, Stacker<?>> secondOf);
}
