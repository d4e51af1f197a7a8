package oct.dataset.javaseis;

import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import oct.dataset.DatasetReader;
import oct.dataset.ReadOptions;
import oct.dataset.storage.Faults;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.Limits;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.Trace;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** Reads a JavaSeis dataset. Its streams are opened late, so that metadata alone can be shown. */
public final class JavaSeisReader implements DatasetReader {
  private static final int MAP_READ_AHEAD = 4096;

  private final Path dataset;
  private final boolean keepCompleteTraces;
  private final List<String> warnings = new ArrayList<>();
  private final FileProperties properties;
  private final long frameCount;
  private final Optional<VirtualFolders> folders;
  private final @Nullable InputFile traceMap;
  private @Nullable ExtentInput traces;
  private @Nullable ExtentInput headers;
  private boolean toldOfLoss;

  private JavaSeisReader(Path dataset, ReadOptions options) {
    this.dataset = dataset;
    keepCompleteTraces = options.keepCompleteTraces();
    properties = FileProperties.read(dataset, options, warnings);
    Framework framework = properties.framework();
    frameCount = framework.frameCount();
    JavaSeisWriter.checkSize(dataset, framework, properties.format());
    if (options.coordinateScalar().isPresent()
        || options.coordinateBytes().isPresent()
        || options.sampleFormat().isPresent()) {
      warnings.add(
          "--coordinate-scalar, --coordinate-bytes and --input-format are for SEG-Y and SU, and"
              + " are ignored here.");
    }
    boolean extents = Files.exists(dataset.resolve(VirtualFolders.FILE));
    folders = extents ? Optional.of(new VirtualFolders(dataset)) : Optional.empty();
    traceMap = properties.mapped() ? openMap() : null;
  }

  public static DatasetReader open(Path dataset, ReadOptions options) {
    if (!Files.exists(dataset.resolve(FileProperties.FILE))) {
      throw Faults.in(
          dataset,
          "this folder is not a JavaSeis dataset: it has no %s. Name a dataset's own folder, or a"
              + " SEG-Y or SU file.",
          FileProperties.FILE);
    }
    return new JavaSeisReader(dataset, options);
  }

  /** The existing folders that the dataset's list of roots may mean. */
  public static List<Path> secondaryFolders(Path dataset) {
    boolean listed = Files.exists(dataset.resolve(VirtualFolders.FILE));
    return listed ? new VirtualFolders(dataset).existing() : List.of();
  }

  private InputFile openMap() {
    Path map = dataset.resolve(JavaSeisFolder.TRACE_MAP);
    if (!Files.isRegularFile(map) || map.toFile().length() < 4 * frameCount) {
      throw Faults.in(
          dataset,
          "its TraceMap is missing or too short for %d frames. Copy the dataset again.",
          frameCount);
    }
    return new InputFile(map);
  }

  @Override
  public Framework framework() {
    return properties.framework();
  }

  @Override
  public String format() {
    return Faults.text(
        "JavaSeis, %s, %s-endian, %s layout, %s",
        properties.format(),
        properties.order().equals(ByteOrder.BIG_ENDIAN) ? "big" : "little",
        folders.isPresent() ? "extent" : "plain",
        properties.mapped() ? "mapped" : "not mapped");
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public Frame read(long frame) {
    List<Header> heads = readHeaders(frame);
    int samples = framework().time().count();
    Limits.checkMemory(dataset, frame, heads.size(), 4L * samples + framework().headers().bytes());
    List<Trace> read = new ArrayList<>(heads.size());
    for (Header header : heads) {
      float[] values = new float[samples];
      long record = firstRecord(frame) + read.size();
      properties.format().decode(traces().record(record, heads.size() - read.size()), values);
      read.add(new Trace(header, values));
    }
    return new Frame(frame, read);
  }

  @Override
  public List<Header> readHeaders(long frame) {
    HeaderLayout layout = framework().headers();
    int fold = fold(Objects.checkIndex(frame, frameCount));
    if (fold > 0) {
      fold = present(traces(), frame, fold);
      fold = layout.bytes() == 0 ? fold : present(headers(), frame, fold);
      Limits.checkMemory(dataset, frame, fold, layout.bytes());
    }
    List<Header> read = new ArrayList<>(fold);
    for (int slot = 0; slot < fold; slot++) {
      byte[] record = new byte[layout.bytes()];
      if (record.length > 0) {
        headers().record(firstRecord(frame) + slot, fold - slot).get(record);
      }
      if (properties.order().equals(ByteOrder.BIG_ENDIAN)) {
        TraceProperties.swapBytes(layout, record);
      }
      read.add(new Header(layout, record));
    }
    return read;
  }

  private long firstRecord(long frame) {
    return frame * framework().tracesPerFrame();
  }

  private int fold(long frame) {
    int slots = framework().tracesPerFrame();
    if (traceMap == null) {
      return slots;
    }
    int fold = traceMap.view(4 * frame, 4, MAP_READ_AHEAD, properties.order()).getInt();
    if (fold < 0 || fold > slots) {
      throw Faults.in(
          dataset,
          "its TraceMap claims %d traces in frame %d, which has room for %d. The dataset looks"
              + " damaged: copy or write it again.",
          fold,
          frame + 1,
          slots);
    }
    return fold;
  }

  private int present(ExtentInput stream, long frame, int fold) {
    int present = stream.present(firstRecord(frame), fold);
    if (present < fold && !toldOfLoss) {
      String loss =
          Faults.text(
              "trace %d of frame %d %s",
              present + 1, frame + 1, stream.shortfall(firstRecord(frame) + present));
      if (!keepCompleteTraces) {
        throw Faults.in(
            dataset,
            "%s. Copy the dataset again, with any secondary folders, or pass"
                + " --keep-complete-traces to use what is there.",
            loss);
      }
      toldOfLoss = true;
      LogManager.getLogger(JavaSeisReader.class)
          .warn("{}: {}. Only the complete traces are used.", dataset, loss);
    }
    return present;
  }

  private ExtentInput traces() {
    if (traces == null) {
      int bytes = properties.format().recordBytes(framework().time().count());
      traces = ExtentInput.open(dataset, folders, JavaSeisFolder.TRACES, bytes, properties.order());
    }
    return traces;
  }

  private ExtentInput headers() {
    if (headers == null) {
      int bytes = framework().headers().bytes();
      headers =
          ExtentInput.open(dataset, folders, JavaSeisFolder.HEADERS, bytes, properties.order());
    }
    return headers;
  }

  @Override
  public void close() {
    if (traceMap != null) {
      traceMap.close();
    }
    if (traces != null) {
      traces.close();
    }
    if (headers != null) {
      headers.close();
    }
  }
}
