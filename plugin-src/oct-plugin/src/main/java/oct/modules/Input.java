package oct.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import oct.BadInputException;
import oct.Pipe;
import oct.dataset.DatasetReader;
import oct.dataset.Datasets;
import oct.dataset.ReadOptions;
import oct.dataset.SampleFormat;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.flow.Volume;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import org.jspecify.annotations.Nullable;

/** The head of a flow: passes on the frames of a dataset that have traces. */
public final class Input implements FlowModule {
  /** What a trace costs in memory besides its samples and header, counted in samples. */
  private static final int TRACE_OVERHEAD = 40;

  /** Finer than a sub-bottom profiler samples, and coarser than any usual interval in seconds. */
  private static final double FINEST_INTERVAL_MS = 0.01;

  private @Nullable DatasetReader reader;
  private long nextFrame;
  private long traces;

  /** What this module's parameters say about how to read. */
  public static ReadOptions options(Parameters parameters) {
    return new ReadOptions(
        parameters.number("sample-interval").map(Input::seconds),
        parameters
            .text("length-unit")
            .map(unit -> unit.equals("feet") ? LengthUnit.FEET : LengthUnit.METRES),
        parameters.number("coordinate-scalar"),
        parameters
            .numbers("coordinate-bytes")
            .map(bytes -> Arrays.stream(bytes).mapToObj(first -> (int) first).toList()),
        parameters
            .text("input-format")
            .map(format -> format.equals("ibm") ? SampleFormat.IBM : SampleFormat.FLOAT),
        parameters.flag("keep-complete-traces").orElse(false));
  }

  private static double seconds(double milliseconds) {
    if (milliseconds < FINEST_INTERVAL_MS) {
      throw new BadInputException(
          "sample-interval seems to be in seconds. Give it in ms, such as 4 rather than 0.004.");
    }
    return milliseconds / 1000;
  }

  private static Path file(ModuleContext context) {
    return context.parameters().path("file").orElseThrow();
  }

  @Override
  public void serialInit(ModuleContext context) {
    // The warnings come now, since one of them may explain why a later module refuses the data.
    try (DatasetReader dataset = Datasets.open(file(context), options(context.parameters()))) {
      context.declareOutput(dataset.framework());
    }
  }

  @Override
  public void parallelInit(ModuleContext context) {
    reader = Datasets.open(file(context), options(context.parameters()));
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    throw new IllegalStateException("Input takes no volumes");
  }

  @Override
  public boolean outputVolume(ModuleContext context, Volume output) {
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
    context.report("Read", traces + " traces from " + Pipe.IN.nameOf(file(context)));
  }

  @Override
  public void serialFinish(ModuleContext context) {}

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
    }
  }
}
