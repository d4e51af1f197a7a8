package oct.dataset.javaseis;

import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.format.Carried;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.AngleCheck;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.Limits;
import oct.dataset.storage.Units;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JavaSeis dataset. One that has lost traces opens all the same, so that it can be
 * described.
 */
public final class JavaSeisReader implements DatasetReader {
  private static final int MAP_READ_AHEAD = 4096;
  private static final int FRAMES_TO_SAMPLE = 16;
  private static final int TRACES_TO_SAMPLE = 64;

  /** Without a TraceMap, nothing on the disk bounds the frames that a dataset can claim. */
  private static final int MOST_LOST_UNMAPPED_FRAMES = 100_000;

  private final Path dataset;
  private final List<String> warnings = new ArrayList<>();
  private final FileProperties properties;
  private final long frameCount;
  private final Optional<VirtualFolders> folders;
  private final @Nullable InputFile traceMap;
  private @Nullable ExtentInput traces;
  private @Nullable ExtentInput headers;
  private @Nullable BadInputException damage;
  private boolean incomplete;

  private JavaSeisReader(Path dataset, ReadOptions options) {
    this.dataset = dataset;
    properties = FileProperties.read(dataset, options, warnings);
    Framework framework = properties.framework();
    frameCount = framework.frameCount();
    properties.format().checkSize(dataset, framework);
    if (options.areForSegy()) {
      warnings.add(
          "--coordinate-scalar, --coordinate-bytes, --coordinate-format, --time-scalar and"
              + " --input-format are for SEG-Y and SU, and are ignored here.");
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
    JavaSeisReader reader = new JavaSeisReader(dataset, options);
    try {
      reader.inspect(options);
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
    return reader;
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

  private void inspect(ReadOptions options) {
    List<Long> sample;
    try {
      sample = takeStock(options.keepCompleteTraces());
    } catch (BadInputException e) {
      damage = e;
      return;
    }
    // What the modules have made comes from input that passed this check or was excused from it.
    if (Carried.without(framework().properties()).isEmpty()) {
      AngleCheck angles = new AngleCheck();
      for (long frame : sample) {
        for (Header header : headersOf(frame, Math.min(TRACES_TO_SAMPLE, usableFold(frame)))) {
          double offset = Math.abs(header.get(StandardHeaders.OFFSET));
          header.position().filter(any -> header.isLive()).ifPresent(at -> angles.add(at, offset));
        }
      }
      angles.evidence().ifPresent(words -> Units.objectToAngles(dataset, words, options, warnings));
    }
  }

  /** Holds the folds against the extents' lengths, and gives the first frames that have traces. */
  private List<Long> takeStock(boolean keepCompleteTraces) {
    List<Long> filled = new ArrayList<>();
    String loss = "";
    long lostTraces = 0;
    long lostFrames = 0;
    for (long frame = 0; frame < frameCount; frame++) {
      int fold = fold(frame);
      int present = present(frame, fold);
      if (present > 0 && filled.size() < FRAMES_TO_SAMPLE) {
        filled.add(frame);
      }
      if (present < fold) {
        loss = incomplete ? loss : shortfall(frame, present);
        incomplete = true;
        lostTraces += fold - present;
        if (!keepCompleteTraces) {
          throw copyAgain(loss, ", or pass --keep-complete-traces to use what is there");
        }
        if (traceMap == null && ++lostFrames > MOST_LOST_UNMAPPED_FRAMES) {
          throw copyAgain(loss, "; too little of it is left");
        }
      }
    }
    if (incomplete) {
      warnings.add(loss + ". Only the complete traces are used, and " + lostTraces + " are lost.");
    }
    return filled;
  }

  private String shortfall(long frame, int slot) {
    long record = firstRecord(frame) + slot;
    ExtentInput stream = traces().present(record, 1) == 0 ? traces() : headers();
    return Faults.text("trace %d of frame %d %s", slot + 1, frame + 1, stream.shortfall(record));
  }

  private BadInputException copyAgain(String loss, String more) {
    return Faults.in(
        dataset, "%s. Copy the dataset again, with any secondary folders%s.", loss, more);
  }

  @Override
  public void checkComplete() {
    if (damage != null) {
      throw damage;
    }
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
      read.add(new Trace(header, samples(frame, read.size(), heads.size() - read.size())));
    }
    return new Frame(frame, read);
  }

  @Override
  public List<Trace> read(long frame, int[] slots) {
    checkComplete();
    int fold = usableFold(Objects.checkIndex(frame, frameCount));
    return IntStream.of(slots)
        .map(slot -> Objects.checkIndex(slot, fold))
        .mapToObj(slot -> new Trace(header(frame, slot, 1), samples(frame, slot, 1)))
        .toList();
  }

  /** Those of one trace, of so many in a row that will be wanted. */
  private float[] samples(long frame, int slot, int ahead) {
    float[] values = new float[framework().time().count()];
    properties.format().decode(traces().record(firstRecord(frame) + slot, ahead), values);
    return values;
  }

  private Header header(long frame, int slot, int ahead) {
    HeaderLayout layout = framework().headers();
    byte[] record = new byte[layout.bytes()];
    if (record.length > 0) {
      headers().record(firstRecord(frame) + slot, ahead).get(record);
    }
    if (properties.order().equals(ByteOrder.BIG_ENDIAN)) {
      TraceProperties.swapBytes(layout, record);
    }
    return new Header(layout, record);
  }

  @Override
  public List<Header> readHeaders(long frame) {
    checkComplete();
    return headersOf(frame, usableFold(Objects.checkIndex(frame, frameCount)));
  }

  private int usableFold(long frame) {
    return incomplete ? present(frame, fold(frame)) : fold(frame);
  }

  private List<Header> headersOf(long frame, int fold) {
    Limits.checkMemory(dataset, frame, fold, framework().headers().bytes());
    List<Header> read = new ArrayList<>(fold);
    for (int slot = 0; slot < fold; slot++) {
      read.add(header(frame, slot, fold - slot));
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

  /** How many of a frame's traces have both their samples and their header. */
  private int present(long frame, int fold) {
    int withSamples = fold == 0 ? 0 : traces().present(firstRecord(frame), fold);
    return withSamples == 0 || framework().headers().bytes() == 0
        ? withSamples
        : headers().present(firstRecord(frame), withSamples);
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
