package oct.dataset;

import java.util.Arrays;
import oct.BadInputException;
import oct.dataset.format.ReadOptions;
import oct.dataset.format.SampleFormat;
import oct.flow.Parameters;
import oct.survey.LengthUnit;

/** What a module's parameters say about how to read a dataset. */
public final class Reading {
  /** Finer than a sub-bottom profiler samples, and coarser than any usual interval in seconds. */
  private static final double FINEST_INTERVAL_MS = 0.01;

  private Reading() {}

  public static ReadOptions options(Parameters given) {
    return options(given, "");
  }

  /** A template has options of its own, since it seldom shares the faults of the input. */
  public static ReadOptions templateOptions(Parameters given) {
    return options(given, "like-");
  }

  private static ReadOptions options(Parameters given, String prefix) {
    return new ReadOptions(
        given.number(prefix + "sample-interval").map(Reading::seconds),
        given
            .text(prefix + "length-unit")
            .map(unit -> unit.equals("feet") ? LengthUnit.FEET : LengthUnit.METRES),
        given.number(prefix + "coordinate-scalar"),
        given
            .numbers(prefix + "coordinate-bytes")
            .map(bytes -> Arrays.stream(bytes).mapToObj(first -> (int) first).toList()),
        given
            .text(prefix + "input-format")
            .map(format -> format.equals("ibm") ? SampleFormat.IBM : SampleFormat.FLOAT),
        given.flag(prefix + "keep-complete-traces").orElse(false));
  }

  private static double seconds(double milliseconds) {
    if (milliseconds < FINEST_INTERVAL_MS) {
      throw new BadInputException(
          "sample-interval seems to be in seconds. Give it in ms, such as 4 rather than 0.004.");
    }
    return milliseconds / 1000;
  }
}
