package oct.modules.velocity;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.dataset.format.DatasetWriter;
import oct.dataset.velocity.TableWriter;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Writes the velocity volume that passes through it as a table of picks. Its methods are
 * synchronized because a signal closes it from another thread.
 */
public final class TableOutput implements FlowModule {
  private static final double USUAL_FUNCTIONS = 10_000;

  private @Nullable DatasetWriter writer;
  private boolean closed;
  private long functions;

  private static Path table(ModuleContext context) {
    return context.parameters().path("file").orElseThrow();
  }

  private static boolean overwrites(ModuleContext context) {
    return context.parameters().flag("overwrite").orElse(false);
  }

  @Override
  public void serialInit(ModuleContext context) {
    TableWriter.checkOutput(table(context), overwrites(context));
  }

  @Override
  public synchronized boolean processVolume(ModuleContext context, Volume input, Volume output) {
    Framework volume = input.framework();
    if (closed) {
      throw new CancellationException("the table was closed");
    }
    if (writer == null) {
      writer = TableWriter.create(table(context), volume, overwrites(context));
    }
    // sunmo interpolates along the CDP numbers, so it needs both ends of every inline.
    boolean byLines =
        volume.binGrid().isPresent()
            && volume.frameCount() > 1
            && !TableWriter.isForSu(table(context));
    double excess = volume.frameCount() / USUAL_FUNCTIONS * volume.tracesPerFrame();
    int usual = (int) Math.ceil(byLines ? Math.sqrt(excess) : excess);
    int every = context.parameters().integer("every").orElse(usual);
    for (Frame frame : input.frames()) {
      if (!byLines || isKept(frame.number(), volume.frameCount(), every)) {
        List<Trace> all = frame.traces();
        List<Trace> kept =
            IntStream.range(0, all.size())
                .filter(slot -> isKept(slot, all.size(), every))
                .mapToObj(all::get)
                .toList();
        writer.write(new Frame(frame.number(), kept));
        functions += kept.size();
      }
    }
    output.fill(volume, input.frames());
    return true;
  }

  private static boolean isKept(long index, long count, int every) {
    return index % every == 0 || index == count - 1;
  }

  @Override
  public synchronized void parallelFinish(ModuleContext context) {
    if (writer == null) {
      throw new BadInputException(table(context) + ": the input has no velocities to write.");
    }
    writer.commit();
    context.report("Wrote", functions + " functions to " + table(context));
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (writer != null) {
      writer.close();
    }
  }
}
