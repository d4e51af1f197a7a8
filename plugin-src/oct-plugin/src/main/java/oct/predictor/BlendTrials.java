package oct.predictor;

import java.util.List;

/**
 * A search over the choices of a second predictor. Each is scored in its best blend with the first.
 */
public interface BlendTrials<C> {
  /** Weights, and what they gain over the first predictor alone, in dB and in standard errors. */
  record Weighing(List<Double> numbers, double decibels, double lead) {}

  C choices();

  /** Tries other choices, and says whether they won by that lead and were kept. */
  boolean attempt(C changed, double lead);

  /** The weights of that form which suit the best choices so far. */
  Weighing weigh(BlendWeights form);
}
