package oct.predictor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;

/** Narrows the velocities that are searched, place by place and time by time. */
public interface Guide {
  Guide NONE = (node, times, limits) -> Collections.nCopies(times.count(), limits);

  /** The velocities to search at each time of a node, within the limits. */
  List<VelocityRange> corridor(Position node, TimeAxis times, VelocityRange limits);

  /** Within a share, such as 0.1, of stacking velocities. */
  static Guide around(VelocityField field, double tolerance) {
    return (node, times, limits) -> {
      List<VelocityRange> corridor = new ArrayList<>();
      for (double[] picked : arriving(field.at(node.midpoint()), node.offset(), times)) {
        corridor.add(
            new VelocityRange(
                within(limits, picked[0] * (1 - tolerance)),
                within(limits, picked[1] * (1 + tolerance))));
      }
      return corridor;
    };
  }

  /**
   * For each time, the slowest and the fastest velocity of the hyperbolas that arrive then. They
   * cross at long offsets. A time before them all takes the first one's.
   */
  private static double[][] arriving(VelocityFunction function, double offset, TimeAxis times) {
    double[][] picked = new double[times.count()][];
    int last = times.count() - 1;
    double before = offset / function.at(0);
    for (double zero = 0; zero < times.end() + 2 * times.interval(); zero += times.interval() / 2) {
      double velocity = function.at(zero);
      double arrival = Math.hypot(zero, offset / velocity);
      int from = (int) Math.max(0, Math.floor(times.indexOf(Math.min(before, arrival))));
      int to = (int) Math.min(last, Math.ceil(times.indexOf(Math.max(before, arrival))));
      for (int n = from; n <= to; n++) {
        double[] old = picked[n] == null ? new double[] {velocity, velocity} : picked[n];
        picked[n] = new double[] {Math.min(old[0], velocity), Math.max(old[1], velocity)};
      }
      before = arrival;
    }
    double[] first =
        Arrays.stream(picked)
            .filter(pair -> pair != null)
            .findFirst()
            .orElse(new double[] {function.at(0), function.at(0)});
    Arrays.setAll(picked, n -> picked[n] == null ? first : picked[n]);
    return picked;
  }

  private static double within(VelocityRange limits, double velocity) {
    return Math.max(limits.slowest(), Math.min(limits.fastest(), velocity));
  }
}
