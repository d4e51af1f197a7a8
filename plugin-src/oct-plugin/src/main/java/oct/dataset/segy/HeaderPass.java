package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oct.dataset.format.Components;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.IntervalCheck;
import oct.survey.Position;

/** One pass over the trace headers of a file, which shows each to every check. */
final class HeaderPass {
  final TimeCheck times;
  final TimeScalarCheck timeScalars;
  final CoordinateCheck coordinates;
  final LineCheck lines;
  final IntervalCheck interval = new IntervalCheck();
  final Weighting weighting;

  /** The trace ids that name sensors. */
  final BitSet sensors = new BitSet();

  private final SegyLayout layout;
  private final RawHeaders raw;
  private final Framing.Ensembles gathers;
  private final Framing.Ensembles records;
  private boolean hasLiveTraces;
  private int greatestId;

  /** A trace header with every bit set that is set in any. */
  private final ByteBuffer used;

  HeaderPass(InputFile file, SegyLayout layout, Optional<FileHeader> fileHeader, RawHeaders raw) {
    this.layout = layout;
    this.raw = raw;
    times = new TimeCheck(file.path(), layout, raw);
    timeScalars = new TimeScalarCheck(raw);
    coordinates = new CoordinateCheck(raw);
    lines = new LineCheck(file, layout, raw);
    weighting = new Weighting(layout.code());
    gathers = new Framing.Ensembles("CMP", "CDP gathers", layout.samples());
    records = new Framing.Ensembles("FFID", "field records", layout.samples());
    JoinCheck joins = new JoinCheck(file, layout, fileHeader);
    long traces = layout.completeTraces();
    long[] bits = new long[Bytes.TRACE_HEADER / Long.BYTES];
    int usualTimes = 0;
    for (long trace = 0; trace < traces; trace++) {
      ByteBuffer header = layout.header(file, trace, traces - trace);
      add(header, trace, bits);
      // A header with the first one's count and interval is a trace's.
      int ownTimes = header.getInt(Bytes.SAMPLES);
      usualTimes = trace == 0 ? ownTimes : usualTimes;
      if (ownTimes == 0 || ownTimes != usualTimes) {
        joins.check(trace);
      }
    }
    joins.check(traces);
    used = ByteBuffer.allocate(Bytes.TRACE_HEADER).order(layout.order());
    used.asLongBuffer().put(bits);
    if (!hasLiveTraces) {
      DomainCheck.checkId(file.path(), layout.su(), greatestId);
    }
  }

  private void add(ByteBuffer header, long trace, long[] bits) {
    for (int i = 0; i < bits.length; i++) {
      bits[i] |= header.getLong(Long.BYTES * i);
    }
    int id = header.getShort(Bytes.TRACE_ID);
    greatestId = Math.max(greatestId, id);
    if (Components.isSensor(id)) {
      sensors.set(id);
    }
    times.add(header, trace, TraceWord.isLive(id));
    if (!layout.su()) {
      timeScalars.add(header, trace);
    }
    if (TraceWord.isLive(id)) {
      hasLiveTraces = true;
      Position position = raw.position(header);
      coordinates.add(header, position, trace);
      interval.add(position);
      lines.add(header);
      weighting.add(header, trace);
    }
    gathers.add(header.getInt(Bytes.CDP));
    records.add(header.getInt(Bytes.FIELD_RECORD));
  }

  /** A word that is the same throughout makes one ensemble, so the word that makes more wins. */
  Framing framing(int samples) {
    return Stream.of(gathers, records)
        .flatMap(ensembles -> ensembles.framing().stream())
        .max(Comparator.comparingLong(framing -> framing.axes().get(1).length()))
        .orElseGet(() -> Framing.inRuns(layout.completeTraces(), samples));
  }

  boolean hasCentres() {
    return !layout.su() && used.getLong(Bytes.CDP_X) != 0 && !coordinates.hasPrivateCentres();
  }

  /**
   * The words that become headers. One that is zero throughout does not, nor weights once applied.
   */
  List<TraceWord> words() {
    List<TraceWord> words = new ArrayList<>(TraceWord.COPIED);
    words.removeIf(word -> word.offset() == Bytes.WEIGHTING && weighting.applies());
    if (lines.contradictsTheMidpoints()) {
      words.removeIf(word -> word.offset() == Bytes.INLINE || word.offset() == Bytes.CROSSLINE);
      words.addAll(TraceWord.PRIVATE_LINES);
    }
    if (coordinates.hasPrivateCentres()) {
      words.addAll(TraceWord.PRIVATE_CENTRE);
    }
    return words.stream()
        .filter(word -> word.offset() < layout.standardBytes() && word.get(used) != 0)
        .toList();
  }
}
