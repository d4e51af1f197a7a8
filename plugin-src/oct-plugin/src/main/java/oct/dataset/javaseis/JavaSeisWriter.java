package oct.dataset.javaseis;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oct.Faults;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.dataset.storage.HeaderCompletion;
import oct.dataset.storage.Limits;
import oct.dataset.storage.OutputFile;
import oct.dataset.storage.Staging;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import org.apache.logging.log4j.LogManager;

/** Writes a mapped, little-endian dataset in the extent layout. Unused slots are never written. */
public final class JavaSeisWriter implements DatasetWriter {
  private static final long EXTENT_BYTES = 4L << 30;
  private static final long MOST_EXTENTS = 1000;

  private final Path output;
  private final Framework framework;
  private final TraceFormat format;
  private final Staging staging;
  private final HeaderCompletion completion;
  private final ExtentOutput traces;
  private final ExtentOutput headers;
  private final OutputFile traceMap;
  private long mappedFrames;
  private long lostSamples;

  private JavaSeisWriter(Path output, Framework framework, TraceFormat format, Staging staging)
      throws IOException {
    this.output = output;
    this.framework = framework;
    this.format = format;
    this.staging = staging;
    completion = new HeaderCompletion(framework);
    int headerBytes = completion.layout().bytes();
    Limits.check(output, "bytes in a header", headerBytes, 0, Limits.HEADER_BYTES);

    Path draft = Files.createDirectory(staging.draft());
    FileProperties.write(draft, framework, completion.layout(), format);
    VirtualFolders.write(draft);
    JavaSeisFolder.copyAttachments(framework.attachments(), draft);

    int traceBytes = format.recordBytes(framework.time().count());
    long perExtent = framesPerExtent(traceBytes) * framework.tracesPerFrame();
    traces = new ExtentOutput(draft, JavaSeisFolder.TRACES, traceBytes, perExtent);
    headers = new ExtentOutput(draft, JavaSeisFolder.HEADERS, headerBytes, perExtent);
    traceMap = new OutputFile(draft.resolve(JavaSeisFolder.TRACE_MAP), ByteOrder.LITTLE_ENDIAN);
  }

  public static DatasetWriter create(Path output, Framework framework, WriteOptions options) {
    boolean exact = options.sampleFormat() == SampleFormat.FLOAT;
    TraceFormat format = exact ? TraceFormat.FLOAT : TraceFormat.COMPRESSED_INT16;
    format.checkSize(output, framework);
    return Staging.start(
        output,
        options.overwrite(),
        staging -> new JavaSeisWriter(output, framework, format, staging));
  }

  /** Refuses to replace anything but a dataset that holds only its own files. */
  public static void checkReplaceable(Path output) {
    JavaSeisFolder.checkReplaceable(output);
  }

  private long framesPerExtent(int traceBytes) {
    long frames = framework.frameCount();
    long bytes = frames * framework.tracesPerFrame() * traceBytes;
    long extents = Math.min(bytes / EXTENT_BYTES + 1, MOST_EXTENTS);
    return (frames - 1) / extents + 1;
  }

  @Override
  public void write(Frame frame) {
    List<Header> completed = completion.complete(frame);
    if (completed.isEmpty()) {
      return;
    }
    try {
      long first = frame.number() * framework.tracesPerFrame();
      for (int slot = 0; slot < completed.size(); slot++) {
        headers.room(first + slot).put(completed.get(slot).bytes());
        lostSamples += format.encode(frame.traces().get(slot).samples(), traces.room(first + slot));
      }
      traceMap.room(4 * frame.number(), 4).putInt(completed.size());
      mappedFrames = frame.number() + 1;
    } catch (IOException e) {
      throw Faults.writing(output, e);
    }
  }

  @Override
  public void commit() {
    try {
      long frames = framework.frameCount();
      if (mappedFrames < frames) {
        traceMap.room(4 * (frames - 1), 4).putInt(0);
      }
      traceMap.finish();
      traces.finish(frames * framework.tracesPerFrame());
      headers.finish(frames * framework.tracesPerFrame());
      String name = String.valueOf(output.getFileName()).replaceFirst("(?i)\\.js$", "");
      Path draft = staging.draft();
      JavaSeisFolder.writeProperty(draft.resolve("Name.properties"), "DescriptiveName", name);
      JavaSeisFolder.writeProperty(
          draft.resolve("Status.properties"), "HasTraces", String.valueOf(mappedFrames > 0));
      checkReplaceable(output);
      staging.commit();
    } catch (IOException e) {
      throw Faults.writing(output, e);
    }
    if (lostSamples > 0) {
      LogManager.getLogger(JavaSeisWriter.class)
          .warn("{}: {} NaN or infinite samples were compressed to zero.", output, lostSamples);
    }
  }

  @Override
  public void close() {
    try (staging;
        traceMap;
        traces) {
      headers.close();
    } catch (IOException e) {
      throw Faults.writing(output, e);
    }
  }
}
