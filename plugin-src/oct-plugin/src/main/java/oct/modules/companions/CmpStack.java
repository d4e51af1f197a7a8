package oct.modules.companions;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import oct.BadInputException;
import oct.dataset.input.ComponentCheck;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.ScratchFile;
import oct.stored.Kind;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Reconstruction;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/** Averages the traces of each bin. They may come in any order, since the sums wait on scratch. */
public final class CmpStack implements FlowModule {
  private final Scratch scratch = new Scratch();
  private final ComponentCheck components = new ComponentCheck();
  private @Nullable Sums sums;
  private @Nullable Framework framework;
  private Iterator<Frame> frames = Collections.emptyIterator();

  @Override
  public void serialInit(ModuleContext context) {
    Framework input = context.input();
    Kind.requireSeismic(input);
    if (new Header(input.headers()).position().isEmpty()
        && !input.headers().has(StandardHeaders.CDP.name())
        && !input.headers().has(StandardHeaders.XLINE_NO.name())) {
      throw new BadInputException(
          "CMP Stack: the input has no CDP, line numbers or coordinates. Assign the geometry.");
    }
    context.declareOutput(new Section(input, Vector2.SAME_STATION).framework(Map.of()));
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    // What was declared may be provisional. A volume's own framework is final.
    if (sums == null) {
      sums = new Sums(input.framework(), scratch.file());
    }
    for (Frame frame : input.frames()) {
      frame.traces().forEach(sums::add);
      frame.traces().stream().filter(Recordings::isSound).forEach(components::add);
    }
    components.checkNames();
    return false;
  }

  @Override
  public boolean outputVolume(ModuleContext context, Volume output) {
    if (framework == null && sums != null) {
      components.end();
      framework = sums.section.framework(Map.of());
      frames = sums.section.frames(sums::stack);
      context.report("CMP stack", sums.section.size() + " bins");
    }
    if (!frames.hasNext()) {
      return false;
    }
    output.fill(Objects.requireNonNull(framework), List.of(frames.next()));
    return true;
  }

  @Override
  public void close() {
    scratch.close();
  }

  /** A sum for each bin. The one in use is in memory, so sorted input hardly touches the disk. */
  private static final class Sums {
    private final Section section;
    private final ScratchFile file;
    private final int bytes;
    private final StackSum sum;
    private final Map<Integer, Integer> folds = new HashMap<>();
    private int held;

    Sums(Framework input, ScratchFile file) {
      this.section = new Section(input, Vector2.SAME_STATION);
      this.file = file;
      this.bytes = 2 * Float.BYTES * input.time().count();
      this.sum = new StackSum(input.time().count());
    }

    /** A dead trace keeps its bin in the section. An auxiliary one has no bin. */
    void add(Trace trace) {
      Header header = trace.header();
      if (header.isLive() || header.get(StandardHeaders.TRC_TYPE) == StandardHeaders.DEAD) {
        int bin = section.add(header).number();
        if (header.isLive() && sumOf(bin).add(trace.samples())) {
          folds.merge(bin, 1, Integer::sum);
        }
      }
    }

    Reconstruction stack(Section.Bin bin) {
      return new Reconstruction(sumOf(bin.number()).mean(), folds.getOrDefault(bin.number(), 0));
    }

    private StackSum sumOf(int bin) {
      if (bin != held) {
        ByteBuffer saved = ScratchFile.buffer(bytes);
        sum.save(saved.asFloatBuffer());
        file.write((long) held * bytes, saved);
        sum.load(file.read((long) bin * bytes, bytes).asFloatBuffer());
        held = bin;
      }
      return sum;
    }
  }
}
