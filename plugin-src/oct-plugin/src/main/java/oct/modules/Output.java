package oct.modules;

import static oct.flow.SiteDefaults.SU_BYTE_ORDER;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import oct.Faults;
import oct.Pipe;
import oct.dataset.Datasets;
import oct.dataset.format.Carried;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.flow.FlowHead;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.flow.SiteDefaults;
import oct.flow.Volume;
import oct.survey.Frame;
import oct.survey.Framework;
import org.jspecify.annotations.Nullable;

/**
 * Writes the volumes that pass through it. The dataset takes its name when the flow has succeeded.
 * Its methods are synchronized because a signal closes it from another thread.
 */
public final class Output implements FlowModule {
  private @Nullable DatasetWriter writer;
  private boolean closed;
  private long traces;

  private static Path file(ModuleContext context) {
    return context.parameters().path("file").orElseThrow();
  }

  /** The options for an output that has no input to follow. */
  public static WriteOptions options(Parameters parameters) {
    return options(parameters, Optional.empty());
  }

  private static WriteOptions options(ModuleContext context) {
    // The modules in between need not pass on what the input says of itself.
    return options(
        context.parameters(),
        context instanceof FlowHead flow ? flow.head() : Optional.of(context.input()));
  }

  private static WriteOptions options(Parameters parameters, Optional<Framework> input) {
    Path file = parameters.path("file").orElseThrow();
    Optional<String> asked = parameters.text(SU_BYTE_ORDER).filter(order -> !order.equals("auto"));
    if (asked.isPresent() && !Datasets.isSu(file)) {
      throw Faults.in(
          file,
          "only SU has a choice of byte order. Leave out --su-byte-order, or end the name in .su.");
    }
    String order = asked.or(() -> input.flatMap(Carried.SU_BYTE_ORDER::in)).orElse("little");
    String format = parameters.text("output-format").orElse("float");
    return new WriteOptions(
        parameters.flag("overwrite").orElse(false),
        SampleFormat.valueOf(format.toUpperCase(Locale.ROOT).replace('-', '_')),
        order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        parameters.text(SiteDefaults.OUTPUT_BYTES));
  }

  @Override
  public void serialInit(ModuleContext context) {
    WriteOptions options = options(context);
    Datasets.checkOutput(file(context), options.overwrite(), List.of());
    Datasets.checkFormat(file(context), context.input(), options.sampleFormat());
    Datasets.checkBytes(file(context), context.input(), options);
  }

  @Override
  public synchronized boolean processVolume(ModuleContext context, Volume input, Volume output) {
    // What was declared may be provisional. A volume's own framework is final.
    DatasetWriter dataset = writer(context, input.framework());
    for (Frame frame : input.frames()) {
      dataset.write(frame);
      traces += frame.traces().size();
    }
    output.fill(input.framework(), input.frames());
    return true;
  }

  private DatasetWriter writer(ModuleContext context, Framework framework) {
    if (closed) {
      throw new CancellationException("the output was closed");
    }
    if (writer == null) {
      writer = Datasets.create(file(context), framework, options(context));
    }
    return writer;
  }

  @Override
  public synchronized void parallelFinish(ModuleContext context) {
    writer(context, context.input()).commit();
    context.report("Wrote", traces + " traces to " + Pipe.OUT.nameOf(file(context)));
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (writer != null) {
      writer.close();
    }
  }
}
