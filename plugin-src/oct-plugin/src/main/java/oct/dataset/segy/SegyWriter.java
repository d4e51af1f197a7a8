package oct.dataset.segy;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oct.Faults;
import oct.Pipe;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.dataset.storage.HeaderCompletion;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.OutputFile;
import oct.dataset.storage.Piping;
import oct.dataset.storage.Staging;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import org.apache.logging.log4j.LogManager;

/** Writes big-endian SEG-Y, or SU in either order: every trace of every frame, in order. */
public final class SegyWriter implements DatasetWriter {
  private final Path output;
  private final boolean piped;
  private final Staging staging;
  private final SegyLayout layout;
  private final HeaderCompletion completion;
  private final HeaderEncoder encoder;
  private final OutputFile file;
  private long traces;
  private long lostSamples;

  private SegyWriter(
      Path output, Framework framework, WriteOptions options, boolean su, Staging staging)
      throws IOException {
    this.output = Pipe.OUT.nameOf(output);
    piped = Pipe.isNamedBy(output);
    this.staging = staging;
    SampleCode code = options.sampleFormat() == SampleFormat.IBM ? SampleCode.IBM : SampleCode.IEEE;
    ByteOrder order = su ? options.suByteOrder() : ByteOrder.BIG_ENDIAN;
    int samples = framework.time().count();
    int start = su ? 0 : Bytes.FILE_HEADER;
    layout = new SegyLayout(su, order, code, samples, Bytes.TRACE_HEADER, start, Long.MAX_VALUE);
    TimeWords time = TimeWords.of(output, framework.time(), su);
    completion = new HeaderCompletion(framework);
    OutputBytes bytes =
        options
            .outputBytes()
            .map(text -> OutputBytes.parse(text, framework.headers()))
            .orElse(OutputBytes.USUAL);
    bytes.warningsFor(framework.headers()).forEach(this::warn);
    List<String> lost =
        bytes.homeless(
            Stream.of("oct.identifiers", "oct.measurements")
                .flatMap(
                    note -> Stream.of(framework.properties().getOrDefault(note, "").split(",", -1)))
                .toList(),
            su);
    if (!lost.isEmpty()) {
      warn(
          "it has no place for the headers "
              + String.join(",", lost)
              + ", which are dropped. JavaSeis keeps them, and --output-bytes gives them bytes in SEG-Y.");
    }
    encoder = new HeaderEncoder(completion.layout(), time, su, bytes);
    file = new OutputFile(staging.draft(), order);
    if (!su) {
      file.room(0, start).put(FileHeaderEncoder.encode(framework, time, code, bytes, this::warn));
    }
    if (time.extended()) {
      warn("revision 1 cannot hold this time axis, so it is written as SEG-Y revision 2.");
    }
    if (su && framework.unit() == LengthUnit.FEET) {
      warn("SU has no word for the unit. Pass --length-unit feet when reading it.");
    }
  }

  public static DatasetWriter create(
      Path output, Framework framework, WriteOptions options, boolean su) {
    Path place = Pipe.isNamedBy(output) ? Piping.folder().resolve("piped.su") : output;
    return Staging.start(
        place,
        options.overwrite(),
        staging -> new SegyWriter(output, framework, options, su, staging));
  }

  /** Refuses a time axis that the headers cannot hold. */
  public static void checkTimes(Path output, TimeAxis time, boolean su) {
    TimeWords.of(output, time, su);
  }

  /** Refuses to replace a folder, a pipe or a device. */
  public static void checkReplaceable(Path output) {
    if (Files.exists(output, NOFOLLOW_LINKS)
        && !Files.isSymbolicLink(output)
        && !Files.isRegularFile(output)) {
      throw Faults.in(
          output, "it is not a plain file, so it is not replaced. Choose another name.");
    }
  }

  @Override
  public void write(Frame frame) {
    List<Header> headers = completion.complete(frame);
    try {
      for (int slot = 0; slot < headers.size(); slot++) {
        ByteBuffer record = file.room(layout.positionOf(traces), (int) layout.traceBytes());
        encoder.encode(headers.get(slot), traces++, record);
        put(frame.traces().get(slot).samples(), record.position(Bytes.TRACE_HEADER));
      }
    } catch (IOException e) {
      throw Faults.writing(output, e);
    }
  }

  private void put(float[] samples, ByteBuffer data) {
    if (layout.code() == SampleCode.IEEE) {
      data.asFloatBuffer().put(samples);
      return;
    }
    for (float sample : samples) {
      boolean finite = Float.isFinite(sample);
      lostSamples += finite ? 0 : 1;
      data.putInt(finite ? IbmFloat.encode(sample) : 0);
    }
  }

  @Override
  public void commit() {
    try {
      file.flush();
      try (InputFile written = new InputFile(staging.draft())) {
        for (long trace = 0; trace < encoder.tracesTooFine(); trace++) {
          ByteBuffer header = file.room(layout.positionOf(trace), Bytes.TRACE_HEADER);
          encoder.rescale(
              header.put(layout.header(written, trace, encoder.tracesTooFine() - trace)));
        }
      }
      if (piped) {
        file.flush();
        Piping.send(staging.draft());
      } else {
        file.finish();
        checkReplaceable(output);
        staging.commit();
      }
    } catch (IOException e) {
      throw Faults.writing(output, e);
    }
    if (!encoder.clipped().isEmpty()) {
      warn("values too large for their words were clipped: " + encoder.clipped() + ".");
    }
    if (lostSamples > 0) {
      warn(lostSamples + " NaN or infinite samples became zero, since IBM floats have neither.");
    }
  }

  private void warn(String warning) {
    LogManager.getLogger(SegyWriter.class).warn("{}: {}", output, warning);
  }

  @Override
  public void close() {
    try (staging) {
      file.close();
    } catch (IOException e) {
      throw Faults.writing(output, e);
    }
  }
}
