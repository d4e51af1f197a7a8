package oct.qc;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import oct.Faults;
import oct.survey.Numbers;
import oct.survey.TimeAxis;

/** Words a {@link Repeatability}, alike for the terminal and for the page. */
public record RepeatabilityText(Repeatability measured) {
  private static final String NONE = "not found";

  /** The lines in order, by their labels. */
  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    TimeAxis time = measured.time();
    lines.put("Window", Numbers.brief(" to ", 1000 * time.start(), 1000 * time.end()) + " ms");
    lines.put("Live in both", measured.pairs() + " traces with signal in the window");
    if (measured.pairs() == 0) {
      return lines;
    }
    if (!measured.isPlaced()) {
      lines.put("No coordinates", "the traces are paired by their order alone");
    }
    Likeness whole = measured.whole();
    lines.put("NRMS", percent(whole.nrms()));
    lines.put("NRMS by trace", percents(Likeness::nrms, 0.9, "at most"));
    lines.put(
        "Predictability",
        percent(whole.predictability())
            + (", over lags up to " + Numbers.brief("", measured.longestLag()) + " ms"));
    lines.put("Pred. by trace", percents(Likeness::predictability, 0.1, "at least"));
    lines.put(
        "Time shift",
        Double.isNaN(whole.shift())
            ? NONE + " within " + Numbers.brief("", measured.longestShift()) + " ms"
            : shift(whole.shift()) + ", positive if B is later");
    lines.put("Shift by trace", shifts());
    return lines;
  }

  private String percents(ToDoubleFunction<Likeness> measure, double share, String side) {
    Quantiles values = new Quantiles(measured.byTrace(measure));
    return measured.byTrace(measure).findAny().isEmpty()
        ? NONE
        : Faults.text(
            "median %s, nine in ten %s %s",
            percent(values.at(0.5)), side, percent(values.at(share)));
  }

  private String shifts() {
    long found = measured.byTrace(Likeness::shift).count();
    long all = measured.byTrace(Likeness::nrms).count();
    if (found == 0) {
      return NONE;
    }
    return Faults.text(
            "median %s, nine in ten within %.2f ms of zero",
            shift(new Quantiles(measured.byTrace(Likeness::shift)).at(0.5)),
            new Quantiles(measured.byTrace(Likeness::shift).map(Math::abs)).at(0.9))
        + (found == all
            ? ""
            : "; "
                + NONE
                + " in "
                + Numbers.brief("", Numbers.round(100.0 * (all - found) / all, 2))
                + "%");
  }

  public static String percent(double value) {
    return Double.isNaN(value) ? NONE : Faults.text("%.2f%%", value);
  }

  public static String shift(double milliseconds) {
    // Rounded first, so that equal traces do not give "-0.00".
    return Double.isNaN(milliseconds)
        ? NONE
        : Faults.text("%+.2f ms", Math.round(100 * milliseconds) / 100.0);
  }
}
