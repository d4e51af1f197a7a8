package oct.dataset.storage;

import java.nio.file.Path;
import java.util.List;
import oct.Faults;
import oct.survey.Axis;

/** Sizes far above real use. Past them a file is refused before anything is allocated for it. */
public final class Limits {
  public static final int SAMPLES = 1_000_000;
  public static final int TRACES_PER_FRAME = 10_000_000;
  public static final int FRAMES = Integer.MAX_VALUE;
  public static final int HEADER_BYTES = 65_536;
  public static final int XML_BYTES = 8 << 20;
  public static final int XML_DEPTH = 32;

  /** What Java needs for a trace, besides its samples and its header's bytes. */
  private static final int TRACE_OVERHEAD = 150;

  private Limits() {}

  public static void check(Path file, String things, double count, long least, long most) {
    if (!(count >= least && count <= most)) {
      throw Faults.in(
          file,
          "%s %s are outside the limits of %d to %d. If the file is not damaged, work on a part.",
          Faults.plain(count),
          things,
          least,
          most);
    }
  }

  public static void checkShape(Path file, long samples, List<Axis> axes) {
    check(file, "samples in a trace", (double) samples, 1, SAMPLES);
    check(file, "traces in a frame", (double) axes.get(0).length(), 1, TRACES_PER_FRAME);
    double frames = 1;
    for (Axis axis : axes.subList(1, axes.size())) {
      check(file, "steps on the axis " + axis.label(), (double) axis.length(), 1, FRAMES);
      frames *= (double) axis.length();
    }
    check(file, "frames", frames, 1, FRAMES);
  }

  /** Refuses a frame that would take more than half of the heap. */
  public static void checkMemory(Path file, long frame, int traces, long bytesPerTrace) {
    long bytes = traces * (bytesPerTrace + TRACE_OVERHEAD);
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw Faults.in(
          file,
          "the %d traces of frame %d need %d MB, over half of Java's memory. Give it more, as in"
              + " JAVA_OPTS=-Xmx%dg.",
          traces,
          frame + 1,
          bytes >> 20,
          ((3 * bytes) >> 30) + 1);
    }
  }
}
