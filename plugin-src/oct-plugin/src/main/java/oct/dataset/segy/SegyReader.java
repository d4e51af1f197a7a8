package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.Limits;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** Reads a SEG-Y or SU file as frames, in file order. */
public final class SegyReader implements DatasetReader {
  /** A smaller file is scanned in no time, and could be rewritten within one tick of its clock. */
  private static final long WORTH_REMEMBERING = 16 << 20;

  private static final int REMEMBERED = 1000;

  /** The latest scans, since a job opens its input several times. */
  private static final Map<List<Object>, HeaderScan> SCANS = new LinkedHashMap<>();

  private final InputFile file;
  private final HeaderScan scan;

  private SegyReader(InputFile file, HeaderScan scan) {
    this.file = file;
    this.scan = scan;
  }

  /** A reader that closes the file with itself. */
  public static DatasetReader open(InputFile file, ReadOptions options) {
    try {
      boolean large = file.size() >= WORTH_REMEMBERING;
      return new SegyReader(file, large ? remembered(file, options) : HeaderScan.of(file, options));
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static synchronized HeaderScan remembered(InputFile file, ReadOptions options) {
    List<Object> key = List.of(file.version(), options);
    HeaderScan scan = SCANS.computeIfAbsent(key, unused -> HeaderScan.of(file, options));
    if (SCANS.size() > REMEMBERED) {
      SCANS.remove(SCANS.keySet().iterator().next());
    }
    return scan;
  }

  @Override
  public Framework framework() {
    return scan.framework();
  }

  @Override
  public String format() {
    return scan.format();
  }

  @Override
  public List<String> warnings() {
    return scan.warnings();
  }

  @Override
  public Frame read(long frame) {
    int fold = fold(frame);
    Limits.checkMemory(file.path(), frame, fold, 4L * framework().time().count());
    List<Trace> traces = new ArrayList<>(fold);
    for (int slot = 0; slot < fold; slot++) {
      traces.add(trace(frame, slot, fold, fold - slot));
    }
    return new Frame(frame, traces);
  }

  @Override
  public List<Trace> read(long frame, int[] slots) {
    int fold = fold(frame);
    return IntStream.of(slots)
        .mapToObj(slot -> trace(frame, Objects.checkIndex(slot, fold), fold, 1))
        .toList();
  }

  /** One trace, of so many in a row that will be wanted. */
  private Trace trace(long frame, int slot, int fold, int ahead) {
    SegyLayout layout = scan.layout();
    TimeAxis time = framework().time();
    long number = scan.framing().firstTrace().applyAsLong(frame) + slot;
    int bytes = (int) layout.traceBytes();
    ByteBuffer record =
        file.view(layout.positionOf(number), bytes, (long) ahead * bytes, layout.order());
    Header header = scan.decoder().decode(record, number, slot, fold);
    // A dead trace has no say in the time axis, so its delay may lie outside it.
    long shift = Math.round(time.indexOf(scan.decoder().start(record)));
    int lead = (int) Math.max(0, Math.min(shift, time.count() - layout.samples()));
    float[] samples = new float[time.count()];
    ByteBuffer data = record.position(layout.headerBytes()).slice().order(layout.sampleOrder());
    layout.code().decode(data, samples, lead, layout.samples());
    if (scan.weighted()) {
      Weighting.apply(record, samples);
    }
    return new Trace(header, samples);
  }

  @Override
  public List<Header> readHeaders(long frame) {
    int fold = fold(frame);
    long first = scan.framing().firstTrace().applyAsLong(frame);
    List<Header> headers = new ArrayList<>(fold);
    for (int slot = 0; slot < fold; slot++) {
      ByteBuffer bytes = scan.layout().header(file, first + slot, fold - slot);
      headers.add(scan.decoder().decode(bytes, first + slot, slot, fold));
    }
    return headers;
  }

  private int fold(long frame) {
    Objects.checkIndex(frame, framework().framesPerVolume());
    var firstTrace = scan.framing().firstTrace();
    return (int) (firstTrace.applyAsLong(frame + 1) - firstTrace.applyAsLong(frame));
  }

  @Override
  public void close() {
    file.close();
  }
}
