package oct.spool;

import static oct.survey.StandardHeaders.NMO_APLD;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.dataset.input.ComponentCheck;
import oct.dataset.storage.IntervalCheck;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.Mutes;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Recorded;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import org.apache.logging.log4j.LogManager;

/** A module's input traces, spooled. Those that hold no signal are left out and counted. */
public final class Recordings {
  private static final String SPOOL = "spool";
  private static final String GEOMETRY_ADVICE =
      " Positions come from the source and receiver coordinates: assign the geometry first.";

  private enum Unfit {
    DEAD("dead or auxiliary"),
    SILENT("all zero"),
    REPEATED("exact duplicates"),
    NOT_FINITE("with NaN or infinite samples"),
    UNPLACED("with unusable coordinates");

    private final String words;

    Unfit(String words) {
      this.words = words;
    }
  }

  private final Spool spool;
  private final Map<Unfit, Long> leftOut = new EnumMap<>(Unfit.class);
  private final ComponentCheck components = new ComponentCheck();
  private final IntervalCheck interval = new IntervalCheck();
  private long seen;
  private long atZero;

  public Recordings(Scratch scratch) {
    this(new Spool(scratch));
  }

  /** Recordings in an empty spool. */
  public Recordings(Spool spool) {
    this.spool = spool;
  }

  /** The recordings that were kept in a folder, given their {@link #seal}. */
  public static Recordings sharedIn(Path folder, Map<String, String> seal, Scratch scratch) {
    var data =
        new Recordings(Spool.sharedIn(folder, Objects.requireNonNull(seal.get(SPOOL)), scratch));
    for (Unfit reason : Unfit.values()) {
      if (seal.containsKey(reason.name())) {
        data.leftOut.put(reason, Long.valueOf(seal.get(reason.name())));
      }
    }
    return data;
  }

  /** Puts kept recordings on disk, and gives what else is needed to share them. */
  public Map<String, String> seal() {
    Map<String, String> seal = new HashMap<>();
    seal.put(SPOOL, spool.seal());
    leftOut.forEach((reason, count) -> seal.put(reason.name(), count.toString()));
    return seal;
  }

  /** Refuses input whose headers have no place for coordinates. */
  public static void requireCoordinates(Framework input) {
    if (new Header(input.headers()).position().isEmpty()) {
      throw new BadInputException(
          "The input has no coordinate headers (SOU_XD and REC_XD, or SOU_X and REC_X)."
              + GEOMETRY_ADVICE);
    }
  }

  /** Whether a trace is one that would be used: live, placed, finite and not all zero. */
  public static boolean isSound(Trace trace) {
    float peak = Mutes.peakOf(trace.samples());
    return trace.header().isLive()
        && peak != 0
        && Float.isFinite(peak)
        && trace.header().position().filter(Position::isUsable).isPresent();
  }

  public void add(List<Frame> frames) {
    frames.forEach(frame -> frame.traces().forEach(this::add));
    components.checkNames();
  }

  private void add(Trace trace) {
    seen++;
    if (!trace.header().isLive()) {
      leaveOut(Unfit.DEAD);
      return;
    }
    if (trace.header().get(NMO_APLD) == 1) {
      throw new BadInputException(
          "Input trace "
              + seen
              + " has had NMO applied (NMO_APLD is 1), but the operator follows recorded"
              + " traveltimes. Name its velocities with --nmo, or put Inverse NMO before this module.");
    }
    Position position = trace.header().position().orElseThrow();
    float peak = Mutes.peakOf(trace.samples());
    if (peak == 0) {
      leaveOut(Unfit.SILENT);
    } else if (!Float.isFinite(peak)) {
      leaveOut(Unfit.NOT_FINITE);
    } else if (!position.isUsable()) {
      leaveOut(Unfit.UNPLACED);
    } else {
      components.add(trace);
      interval.add(position);
      atZero += position.isZero() ? 1 : 0;
      int bytes = Float.BYTES * trace.samples().length;
      float depth = (float) GroundWord.depthIn(trace.header());
      byte survey = (byte) Math.min(trace.header().get(StandardHeaders.OCT_SURV), Byte.MAX_VALUE);
      boolean isPlain = depth == 0 && survey == 0;
      ByteBuffer content = ScratchFile.buffer(bytes + (isPlain ? 0 : Spool.TRAILER));
      content.asFloatBuffer().put(trace.samples());
      spool.add(
          position,
          seen,
          isPlain ? content : content.putFloat(bytes, depth).put(bytes + Float.BYTES, survey));
    }
  }

  private void leaveOut(Unfit reason) {
    if (leftOut.merge(reason, 1L, Long::sum) == 1 && reason.compareTo(Unfit.NOT_FINITE) >= 0) {
      LogManager.getLogger(Recordings.class)
          .warn("Traces {} are left out. The first is input trace {}.", reason.words, seen);
    }
  }

  /** Refuses traces that are too short to hold any reflection. */
  public void checkInterval(Framework input) {
    if (interval.isImpossible(input.time(), input.unit())) {
      throw new BadInputException(
          "No wave can cross the input's offsets: " + IntervalCheck.advice(input.time()));
    }
  }

  /** Ends the input, refuses it if it has nothing to work on, and gives its counts for the user. */
  public String end() {
    if (spool.size() == 0) {
      throw new BadInputException(
          "The input has no usable trace (" + summary() + "). Check its samples and TRC_TYPE.");
    }
    if (atZero == spool.size()) {
      throw new BadInputException("The input's coordinates are all zero." + GEOMETRY_ADVICE);
    }
    components.end();
    // A copy adds no signal, and its noise would stack as if it were an event.
    spool.dropRepeats(() -> leaveOut(Unfit.REPEATED));
    return summary();
  }

  private String summary() {
    String used = String.format(Locale.ROOT, "%,d used", spool.size());
    return leftOut.isEmpty()
        ? used
        : leftOut.entrySet().stream()
            .map(e -> String.format(Locale.ROOT, "%,d %s", e.getValue(), e.getKey().words))
            .collect(Collectors.joining(", ", used + "; left out: ", ""));
  }

  /** The traces, each numbered by its place in the input, from 1. */
  public Spool spool() {
    return spool;
  }

  public Recorded read(Entry entry) {
    int bytes = Spool.withoutTrailer(entry.length());
    float[] samples = new float[bytes / Float.BYTES];
    ByteBuffer content = spool.read(entry);
    content.asFloatBuffer().get(samples);
    content.position(content.position() + bytes);
    return content.hasRemaining()
        ? new Recorded(entry.position(), samples, content.getFloat(), content.get())
        : new Recorded(entry.position(), samples);
  }

  /** The traces that tiles need, given the reach of a node, each with a change made to it. */
  public Halos<Recorded> halos(Reach reach, UnaryOperator<Recorded> change) {
    return new Halos<>(
        spool, reach, entry -> change.apply(read(entry)), trace -> !trace.isLeftOut(), 0);
  }
}
