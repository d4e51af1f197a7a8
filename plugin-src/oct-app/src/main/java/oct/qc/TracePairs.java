package oct.qc;

import static oct.survey.StandardHeaders.SOU_XD;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BiConsumer;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.format.DatasetReader;
import oct.flow.FlowListener;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.TimeWindow;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * Two datasets with the same traces in the same order, however they are cut into frames. It refuses
 * them if their times, their positions or their counts differ.
 */
public final class TracePairs {
  /** Coordinates that went through SEG-Y are rounded to hundredths of their unit. */
  private static final double ROUNDING = 0.02;

  /** A dataset, which its owner closes. */
  public record Side(Path file, DatasetReader reader) {}

  private final Side a;
  private final Side b;
  private final TimeAxis time;

  /** With a window, the datasets need have only its times in common. */
  public TracePairs(Side a, Side b, Optional<TimeWindow> window) {
    this.a = a;
    this.b = b;
    time = timesOf(a, window);
    TimeAxis other = timesOf(b, window);
    double drift =
        Math.max(Math.abs(time.start() - other.start()), Math.abs(time.end() - other.end()));
    if (time.count() != other.count() || drift > 0.01 * time.interval()) {
      throw refusal("one has " + describe(time) + " and the other " + describe(other));
    }
  }

  private static TimeAxis timesOf(Side side, Optional<TimeWindow> window) {
    TimeAxis whole = side.reader.framework().time();
    return window.map(part -> part.cut(whole, side.file)).orElse(whole);
  }

  private static String describe(TimeAxis time) {
    return Faults.text(
        "%d samples from %s to %s ms",
        time.count(), (float) (1000 * time.start()), (float) (1000 * time.end()));
  }

  public Side a() {
    return a;
  }

  public Side b() {
    return b;
  }

  /** The times of the traces that {@link #forEach} gives. */
  public TimeAxis time() {
    return time;
  }

  /** Streams the pairs, with a frame of each dataset in memory. */
  public void forEach(BiConsumer<Trace, Trace> visitor, Optional<FlowListener> listener) {
    Traces first = new Traces(a.reader, time, listener);
    Traces second = new Traces(b.reader, time, Optional.empty());
    for (long done = 0; ; done++) {
      Trace one = first.next();
      Trace other = second.next();
      if (one == null && other == null) {
        return;
      }
      if (one == null || other == null) {
        throw refusal(
            "the " + (one == null ? "first" : "second") + " ends after " + done + " traces");
      }
      double apart = distance(one.header(), other.header());
      if (apart > 0) {
        throw refusal(
            Faults.text("at trace %d their sources or receivers are %.2f apart", done + 1, apart));
      }
      visitor.accept(one, other);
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

  private BadInputException refusal(String reason) {
    return new BadInputException(
        (a.file + " and " + b.file + " cannot be compared: " + reason)
            + ". They need the same times, and traces at the same places in the same order.");
  }

  /** The traces of a dataset, one after another, cut to some of its times. */
  private static final class Traces {
    private final DatasetReader reader;
    private final Optional<FlowListener> listener;
    private final long frames;
    private final int first;
    private final int end;
    private long nextFrame;
    private Iterator<Trace> frame = Collections.emptyIterator();

    Traces(DatasetReader reader, TimeAxis time, Optional<FlowListener> listener) {
      this.reader = reader;
      this.listener = listener;
      frames = reader.framework().frameCount();
      first = (int) Math.round(reader.framework().time().indexOf(time.start()));
      end = first + time.count();
    }

    @Nullable Trace next() {
      while (!frame.hasNext() && nextFrame < frames) {
        frame = reader.read(nextFrame++).traces().iterator();
        listener.ifPresent(told -> told.progress("Comparing", nextFrame, frames));
      }
      if (!frame.hasNext()) {
        return null;
      }
      Trace whole = frame.next();
      return new Trace(whole.header(), Arrays.copyOfRange(whole.samples(), first, end));
    }
  }
}
