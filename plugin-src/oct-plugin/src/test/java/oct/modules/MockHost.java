package oct.modules;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.flow.Volume;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Trace;

/** Drives one module as the JavaSeis host does, with separate serial and parallel instances. */
final class MockHost {
  /** A whole dataset, in memory. */
  record Data(Framework framework, List<Frame> frames) {
    static Data read(Path path) {
      try (DatasetReader reader = Datasets.open(path)) {
        return new Data(
            reader.framework(),
            LongStream.range(0, reader.framework().frameCount()).mapToObj(reader::read).toList());
      }
    }

    Path write(Path path) {
      try (DatasetWriter writer = Datasets.create(path, framework, WriteOptions.DEFAULT)) {
        frames.forEach(writer::write);
        writer.commit();
      }
      return path;
    }

    List<Trace> traces() {
      return frames.stream().flatMap(frame -> frame.traces().stream()).toList();
    }

    float[][] samples() {
      return traces().stream().map(Trace::samples).toArray(float[][]::new);
    }
  }

  final ModuleContext context = mock(ModuleContext.class);
  final Map<String, String> summary = new HashMap<>();
  Framework declared;
  private final Supplier<FlowModule> module;
  private final Data input;

  /** The options are NAME VALUE pairs, of which the last of a name counts. */
  MockHost(Supplier<FlowModule> module, Data input, String... options) {
    this.module = module;
    this.input = input;
    Map<String, String> values = new HashMap<>(Map.of("engine", "java", "threads", "1"));
    for (String option : options) {
      String[] pair = option.split(" ", 2);
      values.put(pair[0], pair[1]);
    }
    when(context.parameters()).thenReturn(new Parameters(values));
    when(context.input()).thenReturn(input.framework);
    doAnswer(call -> declared = call.getArgument(0)).when(context).declareOutput(any());
    doAnswer(call -> summary.put(call.getArgument(0), call.getArgument(1)))
        .when(context)
        .report(any(), any());
  }

  void check() {
    try (FlowModule serial = module.get()) {
      serial.serialInit(context);
      serial.serialFinish(context);
    }
  }

  Data run() {
    return run(output -> {});
  }

  /** Writes the output while the module is open, as the next module of a flow would. */
  Path runInto(Path path) {
    run(output -> output.write(path));
    return path;
  }

  private Data run(Consumer<Data> downstream) {
    check();
    try (FlowModule task = module.get()) {
      task.parallelInit(context);
      Volume volume = new Volume();
      for (Frame frame : input.frames) {
        Volume part = new Volume();
        part.fill(input.framework, List.of(frame));
        if (task.processVolume(context, part, volume)) {
          throw new AssertionError("output before the input has ended");
        }
      }
      List<Frame> frames = new ArrayList<>();
      while (task.outputVolume(context, volume)) {
        long size = volume.framework().framesPerVolume();
        if (volume.frames().stream().map(frame -> frame.number() / size).distinct().count() != 1) {
          throw new AssertionError("frames that are not of one volume");
        }
        frames.addAll(volume.frames());
      }
      Data output = new Data(volume.framework(), frames);
      downstream.accept(output);
      task.parallelFinish(context);
      return output;
    }
  }
}
