package oct.method.events;

import java.util.List;
import oct.device.Engine;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.Part;

/**
 * The first search of some nodes, with any number of scouts, so that a benchmark can time it alone.
 */
public final class Scouting {
  /** Runs a search once, whose scouts read so many traces in all. */
  public interface Timer {
    void time(long traceEvaluations, Runnable search);
  }

  private Scouting() {}

  /** The events that one layer of so many scouts finds. */
  public static List<NodeEvents> of(
      Engine engine, EventPredictor predictor, Part<Node> part, int scouts, Timer timer) {
    return engine.run(
        EventSteps.TWINS,
        steps ->
            steps.search(
                predictor,
                List.of(part),
                (sites, kernels) -> Estimation.timed(predictor, sites, kernels, scouts, timer)));
  }
}
