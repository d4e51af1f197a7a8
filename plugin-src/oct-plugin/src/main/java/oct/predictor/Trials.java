package oct.predictor;

import java.util.List;

/**
 * A search over a method's choices. It keeps a change only if the blind test rewards it. Leads are
 * in standard errors, and all the measures are of the best choices so far.
 */
public interface Trials<C> {
  C choices();

  /** Tries other choices, and says whether they won by that lead and were kept. */
  boolean attempt(C changed, double lead);

  /** The energy of the withheld traces over that of the error. */
  double decibels();

  double leadOverSilence();

  /** The greatest fold of any prediction. */
  double fold();

  /** What was found at the nodes of the test. */
  List<NodeEvents> events();

  /** Whether even a wide aperture holds few traces. */
  boolean isSparse();

  /** Whether trials cost little beside the job. */
  boolean areCheap();

  /**
   * Takes a change unless it loses more than so many dB, whatever its lead. A negative loss asks
   * for a gain.
   */
  boolean settleFor(C changed, double loss);

  /**
   * The usual distance from a withheld trace to the nearest one that was seen. It is infinite if
   * none was in reach.
   */
  double gap();
}
