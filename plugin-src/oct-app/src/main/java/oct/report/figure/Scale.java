package oct.report.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.LongStream;
import oct.survey.TimeAxis;

/**
 * An axis or a colour bar. It runs to the right, or upwards.
 *
 * @param label the quantity, with its unit
 */
public record Scale(String label, double from, double to, Kind kind) {
  /** How values are spaced and marked. */
  public enum Kind {
    LINEAR,
    /** Linear, and marked at whole numbers only. */
    WHOLE,
    LOGARITHMIC
  }

  public Scale {
    if (from == to) {
      to = from == 0 ? 1 : from + Math.abs(from);
    }
  }

  public static Scale of(String label, double from, double to) {
    return new Scale(label, from, to, Kind.LINEAR);
  }

  /** So many cells, numbered from the first. */
  public static Scale counting(String label, int first, int count) {
    return counting(label, first, 1, count);
  }

  public static Scale counting(String label, int first, int step, int count) {
    return new Scale(label, first - 0.5 * step, first + (count - 0.5) * step, Kind.WHOLE);
  }

  /** Time running down, from the first sample to the last. */
  public static Scale down(TimeAxis time) {
    return of("Time (ms)", 1000 * time.end(), 1000 * time.start());
  }

  /** Where a value lies, from 0 at the start to 1 at the end. */
  double share(double value) {
    return kind == Kind.LOGARITHMIC
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  /** Round values, no more than about so many. */
  List<Double> ticks(int most) {
    double low = Math.min(from, to);
    double high = Math.max(from, to);
    if (kind == Kind.LOGARITHMIC) {
      List<Double> leading = high / low > 300 ? List.of(1.0) : List.of(1.0, 2.0, 5.0);
      return LongStream.rangeClosed((long) Math.floor(Math.log10(low)), (long) Math.log10(high))
          .boxed()
          .flatMap(power -> leading.stream().map(digit -> digit * Math.pow(10, (double) power)))
          .filter(tick -> tick >= low && tick <= high)
          .toList();
    }
    double step = Math.max(roundUp((high - low) / Math.max(2, most)), kind == Kind.WHOLE ? 1 : 0);
    long first = (long) Math.ceil(low / step - 1e-9);
    long last = (long) Math.floor(high / step + 1e-9);
    // One or two marks hardly give a scale.
    return last - first < 2 && most < 8
        ? ticks(most + 1)
        : LongStream.rangeClosed(first, last).mapToObj(multiple -> multiple * step).toList();
  }

  /** The least of 1, 2 and 5 times a power of ten that is no smaller than a positive value. */
  private static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double leading = value / power - 1e-9;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  /** A round number's text: in full where that is short, as it is for map coordinates. */
  public static String text(double tick) {
    BigDecimal exact = new BigDecimal(tick, new MathContext(10)).stripTrailingZeros();
    boolean isLong = exact.precision() < 3 && Math.abs(exact.scale()) > 4 && tick != 0;
    return (isLong ? exact.toString().replace("E+", "E").replace('E', 'e') : exact.toPlainString())
        .replace('-', '−');
  }
}
