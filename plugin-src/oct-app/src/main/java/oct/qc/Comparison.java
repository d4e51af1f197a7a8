package oct.qc;

import static oct.survey.StandardHeaders.SOU_XD;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * How far the samples of one dataset are from those of a reference with the same traces in the same
 * order, however the two are cut into frames. A dead trace counts as zeros.
 */
public final class Comparison {
  /** Coordinates that went through SEG-Y are rounded to hundredths of their unit. */
  private static final double ROUNDING = 0.02;

  private long traces;
  private long deadInOne;
  private long notFinite;
  private double energy;
  private double differenceEnergy;
  private double largestDifference;
  private boolean identical = true;

  private Comparison() {}

  public static Comparison of(Path reference, Path other) {
    return of(reference, other, Datasets::open);
  }

  /**
   * Streams both datasets, opened in the caller's way, and refuses them if their shapes or
   * positions differ.
   */
  public static Comparison of(Path reference, Path other, Function<Path, DatasetReader> opener) {
    Comparison comparison = new Comparison();
    try (DatasetReader a = opener.apply(reference);
        DatasetReader b = opener.apply(other)) {
      Optional<String> mismatch =
          mismatch(a.framework().time(), b.framework().time())
              .or(() -> comparison.addAll(new Traces(a), new Traces(b)));
      if (mismatch.isPresent()) {
        throw new BadInputException(
            (reference + " and " + other + " cannot be compared: " + mismatch.get())
                + ". They need the same times, and traces at the same places in the same order.");
      }
    }
    return comparison;
  }

  private static Optional<String> mismatch(TimeAxis a, TimeAxis b) {
    double drift = Math.max(Math.abs(a.start() - b.start()), Math.abs(a.end() - b.end()));
    return a.count() == b.count() && drift <= 0.01 * a.interval()
        ? Optional.empty()
        : Optional.of("one has " + describe(a) + " and the other " + describe(b));
  }

  private static String describe(TimeAxis time) {
    return time.count()
        + " samples from "
        + (float) (1000 * time.start())
        + " to "
        + (float) (1000 * time.end())
        + " ms";
  }

  private Optional<String> addAll(Traces first, Traces second) {
    while (true) {
      Trace a = first.next();
      Trace b = second.next();
      if (a == null || b == null) {
        String shorter = a == null ? "first" : "second";
        return a == null && b == null
            ? Optional.empty()
            : Optional.of("the " + shorter + " ends after " + traces + " traces");
      }
      traces++;
      double apart = distance(a.header(), b.header());
      if (apart > 0) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "at trace %d their sources or receivers are %.2f apart",
                traces,
                apart));
      }
      add(a, b);
    }
  }

  /** How far apart two traces lie, or 0 if rounding explains it. No coordinates count as zeros. */
  private static double distance(Header a, Header b) {
    Position nowhere = new Position(Vector2.ZERO, Vector2.ZERO);
    Position p = a.position().orElse(nowhere);
    Position q = b.position().orElse(nowhere);
    double apart =
        Math.max(p.source().distanceTo(q.source()), p.receiver().distanceTo(q.receiver()));
    boolean doubles = a.layout().has(SOU_XD.name()) && b.layout().has(SOU_XD.name());
    double floats = doubles ? 0 : Math.ulp((float) (p.midpoint().length() + p.offset()));
    return apart > ROUNDING + floats ? apart : 0;
  }

  private void add(Trace a, Trace b) {
    boolean liveA = a.header().isLive();
    boolean liveB = b.header().isLive();
    deadInOne += liveA == liveB ? 0 : 1;
    for (int i = 0; i < a.samples().length; i++) {
      double x = liveA ? a.samples()[i] : 0;
      double y = liveB ? b.samples()[i] : 0;
      identical &= x == y || (Double.isNaN(x) && Double.isNaN(y));
      if (Double.isFinite(x - y)) {
        energy += x * x;
        differenceEnergy += (x - y) * (x - y);
        largestDifference = Math.max(largestDifference, Math.abs(x - y));
      } else {
        notFinite++;
      }
    }
  }

  public long traces() {
    return traces;
  }

  /** The reference's energy over that of the difference. It is infinite if there is none. */
  public double decibels() {
    return differenceEnergy == 0
        ? Double.POSITIVE_INFINITY
        : 10 * Math.log10(energy / differenceEnergy);
  }

  public double largestDifference() {
    return largestDifference;
  }

  /** The traces that are live in one dataset and not in the other. */
  public long deadInOne() {
    return deadInOne;
  }

  /** The samples that are left out of the measures, being NaN or infinite in either dataset. */
  public long notFinite() {
    return notFinite;
  }

  /** Whether the same traces are live, and all their samples are equal. */
  public boolean identical() {
    return identical && deadInOne == 0;
  }

  /** The traces of a dataset, one after another. */
  private static final class Traces {
    private final DatasetReader reader;
    private final long frames;
    private long nextFrame;
    private Iterator<Trace> frame = Collections.emptyIterator();

    Traces(DatasetReader reader) {
      this.reader = reader;
      this.frames = reader.framework().frameCount();
    }

    @Nullable Trace next() {
      while (!frame.hasNext() && nextFrame < frames) {
        frame = reader.read(nextFrame++).traces().iterator();
      }
      return frame.hasNext() ? frame.next() : null;
    }
  }
}
