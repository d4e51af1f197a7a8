package oct.predictor;

import java.util.List;
import oct.survey.Recorded;

/**
 * The recorded traces that a tile can reach, each once, in an order that does not depend on the
 * input's. They are live and finite, and lie on the method's time axis. Predictors do not change
 * them, and may keep what they prepare from a gather for as long as the caller keeps that gather.
 */
public final class Gather {

  private final List<Recorded> traces;
  private final Guide guide;

  public Gather(List<Recorded> traces) {
    this(traces, Guide.NONE);
  }

  public Gather(List<Recorded> traces, Guide guide) {
    this.traces = traces;
    this.guide = guide;
  }

  public List<Recorded> traces() {
    return traces;
  }

  /** Those of one survey. */
  public Gather ofSurvey(int survey) {
    return new Gather(traces.stream().filter(trace -> trace.survey() == survey).toList(), guide);
  }

  /** What is known of the velocities before the search. */
  public Guide guide() {
    return guide;
  }
}
