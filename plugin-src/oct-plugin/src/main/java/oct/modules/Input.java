package oct.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import oct.Pipe;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.plan.Workspace;
import oct.survey.Frame;
import oct.survey.Framework;
import org.jspecify.annotations.Nullable;

/** The head of a flow: passes on the frames that have traces, of one dataset or several. */
public final class Input implements FlowModule, Workspace.User {
  /** What a trace costs in memory besides its samples and header, counted in samples. */
  private static final int TRACE_OVERHEAD = 40;

  private static final String FILE = "file";

  private @Nullable DatasetReader reader;
  private boolean spooledAlready;
  private long nextFrame;
  private long traces;

  @Override
  public void workIn(Workspace workspace) {
    spooledAlready = workspace.part() == Workspace.Part.PREPARED;
  }

  @Override
  public void serialInit(ModuleContext context) {
    // The warnings come now, since one of them may explain why a later module refuses the data.
    try (DatasetReader dataset = Reading.open(context.parameters(), FILE)) {
      context.declareOutput(dataset.framework());
    }
  }

  @Override
  public void parallelInit(ModuleContext context) {
    if (!spooledAlready) {
      reader = Reading.open(context.parameters(), FILE);
    }
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    throw new IllegalStateException("Input takes no volumes");
  }

  @Override
  public boolean outputVolume(ModuleContext context, Volume output) {
    if (spooledAlready) {
      return false;
    }
    DatasetReader dataset = Objects.requireNonNull(reader);
    Framework framework = dataset.framework();
    long frameCount = framework.frameCount();
    long weight = framework.time().count() + framework.headers().bytes() / 4L + TRACE_OVERHEAD;
    List<Frame> frames = new ArrayList<>();
    long samples = 0;
    while (nextFrame < frameCount && samples < Volume.ENOUGH_SAMPLES) {
      Frame frame = dataset.read(nextFrame++);
      if (!frame.traces().isEmpty()) {
        frames.add(frame);
        traces += frame.traces().size();
        samples += weight * frame.traces().size();
      }
      if (!frames.isEmpty() && nextFrame % framework.framesPerVolume() == 0) {
        break;
      }
    }
    context.progress("Reading", nextFrame, frameCount);
    output.fill(framework, frames);
    return !frames.isEmpty();
  }

  @Override
  public void parallelFinish(ModuleContext context) {
    if (!spooledAlready) {
      List<Path> files = Reading.files(context.parameters(), FILE);
      context.report(
          "Read",
          traces
              + " traces from "
              + Pipe.IN.nameOf(files.get(0))
              + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""));
    }
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
    }
  }
}
