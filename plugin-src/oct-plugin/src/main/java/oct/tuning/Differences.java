package oct.tuning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * Values of the withheld traces, and how surely their mean differs from zero. The traces of one
 * shot err together, so each shot counts as one measurement.
 */
final class Differences {
  /** With fewer, the scatter between them says too little, and the traces count one by one. */
  private static final int FEWEST_SHOTS = 4;

  private record Value(Vector2 shot, double weight, double value) {}

  private final List<Value> values = new ArrayList<>();

  void add(Position trace, double weight, double value) {
    values.add(new Value(trace.source().asStation(), weight, value));
  }

  double mean() {
    return values.stream().mapToDouble(one -> one.weight * one.value).sum()
        / (weights() + Double.MIN_NORMAL);
  }

  /** The mean over its standard error. */
  double significance() {
    return significance(FEWEST_SHOTS);
  }

  /** The same, where the question is whether the traces of a shot err together at all. */
  double significanceAmongTraces() {
    return significance(Integer.MAX_VALUE);
  }

  private double significance(int fewestShots) {
    double mean = mean();
    double ofTraces = 0;
    Map<Vector2, Double> shots = new LinkedHashMap<>();
    for (Value one : values) {
      double deviation = one.weight * (one.value - mean);
      ofTraces += deviation * deviation;
      shots.merge(one.shot, deviation, Double::sum);
    }
    double ofShots =
        shots.size() < fewestShots
            ? 0
            : shots.values().stream().mapToDouble(sum -> sum * sum).sum()
                * shots.size()
                / (shots.size() - 1);
    double variance = Math.max(ofTraces, ofShots);
    return values.size() > 2 && variance > 0 ? mean * weights() / Math.sqrt(variance) : 0;
  }

  private double weights() {
    return values.stream().mapToDouble(Value::weight).sum();
  }
}
