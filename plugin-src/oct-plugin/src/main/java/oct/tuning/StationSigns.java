package oct.tuning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import oct.surface.Mismatch;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * Whether the withheld traces of one station are early, late, weak, strong or reversed together.
 */
final class StationSigns {
  /**
   * The share of the error that such terms must explain, to be worth two passes over the survey.
   */
  private static final double OF_THE_ERROR = 0.02;

  /** And of the signal: terms of 3 degrees or 5 % are no fault of the ground. */
  private static final double OF_THE_SIGNAL = 0.003;

  private static final double BEYOND_DOUBT = 3;

  private static final int FEWEST_REVERSED = 2;

  private StationSigns() {}

  static boolean areIn(Outcome outcome) {
    double explained =
        outcome.witnesses().values().stream()
            .mapToDouble(one -> Mismatch.of(one.truth(), one.predicted()).explained())
            .average()
            .orElse(0);
    return outcome.reversed() >= FEWEST_REVERSED
        || shared(outcome) > Math.max(OF_THE_SIGNAL, OF_THE_ERROR * (1 / explained - 1));
  }

  /** The energy of the error that a station's traces have in common, over that of their signal. */
  static double shared(Outcome outcome) {
    List<Witness> witnesses = List.copyOf(outcome.witnesses().values());
    List<Mismatch> mismatches =
        witnesses.stream().map(one -> Mismatch.of(one.truth(), one.predicted())).toList();
    double weights = mismatches.stream().mapToDouble(Mismatch::explained).sum();
    double usualGain =
        mismatches.stream().mapToDouble(one -> one.explained() * one.gain()).sum() / weights;

    double variance = 0;
    for (Function<Position, Vector2> end :
        List.<Function<Position, Vector2>>of(Position::source, Position::receiver)) {
      // The mean product of two traces' mismatches is the variance of what their station shares.
      Map<Vector2, double[]> before = new HashMap<>();
      Differences products = new Differences();
      for (int i = 0; i < witnesses.size(); i++) {
        Mismatch own = mismatches.get(i);
        double[] sums =
            before.computeIfAbsent(
                end.apply(witnesses.get(i).at()).asStation(), unused -> new double[3]);
        if (sums[0] > 0) {
          products.add(
              witnesses.get(i).at(),
              own.explained(),
              (own.phase() * sums[1] + (own.gain() - usualGain) * sums[2]) / sums[0]);
        }
        sums[0] += own.explained();
        sums[1] += own.explained() * own.phase();
        sums[2] += own.explained() * (own.gain() - usualGain);
      }
      variance += products.significanceAmongTraces() > BEYOND_DOUBT ? products.mean() : 0;
    }
    return variance;
  }
}
