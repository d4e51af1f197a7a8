package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.format.SampleFormat;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.Limits;

/**
 * Finds how a file is laid out. Headers contradict each other and SU has no signature, so every
 * layout that some header suggests is held against the file, and the best supported one wins.
 */
final class Recognizer {
  private static final List<ByteOrder> ORDERS =
      List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);

  /** A count wraps round at this in its 16 bits. */
  private static final int WRAP = 1 << 16;

  /** A sample format for each usual width. */
  private static final List<SampleCode> WIDTHS =
      List.of(SampleCode.INT8, SampleCode.INT16, SampleCode.IEEE, SampleCode.DOUBLE);

  private final InputFile file;
  private final Optional<SampleCode> override;
  private final List<SegyLayout> candidates = new ArrayList<>();

  /** Layouts that no header states, but that a known fault of the headers would hide. */
  private final List<SegyLayout> suspects = new ArrayList<>();

  private final boolean startsWithText;

  private Recognizer(InputFile file, Optional<SampleFormat> format) {
    this.file = file;
    override = format.map(given -> given == SampleFormat.IBM ? SampleCode.IBM : SampleCode.IEEE);
    startsWithText =
        file.size() >= Bytes.FILE_HEADER
            && new FileHeader(file, ByteOrder.BIG_ENDIAN).textEncoding().isPresent();
  }

  static SegyLayout recognize(InputFile file, Optional<SampleFormat> format) {
    return new Recognizer(file, format).best();
  }

  private SegyLayout best() {
    if (file.size() >= Bytes.FILE_HEADER) {
      ORDERS.forEach(this::suggestSegy);
    }
    if (file.size() >= Bytes.TRACE_HEADER && !startsWithText) {
      ORDERS.forEach(this::suggestSu);
    }
    SegyLayout best = null;
    // The suspects come last, and so lose a tie.
    candidates.addAll(suspects);
    for (SegyLayout layout : candidates) {
      if (best == null || isBetter(layout, best)) {
        best = layout;
      }
    }
    if (best == null) {
      throw unrecognized();
    }
    Limits.check(file.path(), "samples in a trace", best.samples(), 1, Limits.SAMPLES);
    return best;
  }

  private void suggestSegy(ByteOrder order) {
    FileHeader header = new FileHeader(file, order);
    Optional<SampleCode> labelled = SampleCode.of(header.sampleCode());
    boolean unlabelled = startsWithText && SampleCode.of(swapped(header.sampleCode())).isEmpty();
    if (labelled.isEmpty() && !(unlabelled && override.isPresent())) {
      return;
    }
    SampleCode code = override.or(() -> labelled).orElseThrow();
    for (long start : header.starts()) {
      for (int headerBytes : header.traceHeaderSizes()) {
        for (int samples : new int[] {header.samples(), samplesAt(start, order)}) {
          SegyLayout layout =
              new SegyLayout(false, order, code, samples, headerBytes, start, header.end());
          // Without a text header, more than a plausible format code must speak for SEG-Y.
          if (samples > 0 && (startsWithText || support(layout) > 0 || agree(header, start))) {
            candidates.add(layout);
          }
          suspectWraps(layout);
          suspectWidths(layout);
        }
      }
    }
  }

  private void suspectWraps(SegyLayout stated) {
    for (long samples = (long) stated.samples() + WRAP;
        samples <= Limits.SAMPLES;
        samples += WRAP) {
      SegyLayout layout = stated.withSamples(stated.code(), (int) samples, stated.order());
      if (repeats(layout) || (fits(layout) && (startsWithText || layout.completeTraces() == 1))) {
        suspects.add(layout);
      }
    }
  }

  private void suspectWidths(SegyLayout stated) {
    for (SampleCode code : WIDTHS) {
      SegyLayout layout = stated.withSamples(code, stated.samples(), stated.order());
      // The length of the file alone is enough only for the usual form of this fault.
      boolean isUsual = startsWithText && LabelCheck.isOldCodeForBytes(stated.code(), code);
      if (layout.samples() > 0
          && code.bytes != stated.code().bytes
          && (repeats(layout) || (isUsual && fits(layout)))) {
        suspects.add(layout);
      }
    }
  }

  private boolean agree(FileHeader header, long start) {
    return ORDERS.stream().anyMatch(order -> samplesAt(start, order) == header.samples());
  }

  private static int swapped(int code) {
    return Short.reverseBytes((short) code);
  }

  private void suggestSu(ByteOrder order) {
    SampleCode code =
        DomainCheck.packing(wordAt(0, Bytes.TRACE_ID, order))
            .or(() -> override)
            .orElse(SampleCode.IEEE);
    int samples = samplesAt(0, order);
    SegyLayout layout =
        new SegyLayout(true, order, code, samples, Bytes.TRACE_HEADER, 0, file.size());
    if (samples > 0 && (repeats(layout) || layout.traceBytes() == file.size())) {
      candidates.add(layout);
    }
    suspectWraps(layout);
  }

  private int samplesAt(long trace, ByteOrder order) {
    return wordAt(trace, Bytes.SAMPLES, order);
  }

  private int wordAt(long trace, int offset, ByteOrder order) {
    return trace + Bytes.TRACE_HEADER > file.size()
        ? 0
        : file.view(trace + offset, 2, 0, order).getChar();
  }

  /**
   * Whether the first trace's count, or else its interval, comes again where the next traces should
   * be.
   */
  private boolean repeats(SegyLayout layout) {
    long headers = (layout.end() - layout.start() - Bytes.TRACE_HEADER) / layout.traceBytes() + 1;
    int word = samplesAt(layout.start(), layout.order()) == 0 ? Bytes.INTERVAL : Bytes.SAMPLES;
    int first = wordAt(layout.start(), word, layout.order());
    // Zeros and spaces repeat at any stride.
    boolean filling = first == 0 || ((first >> 8) == (first & 0xFF) && first != layout.countWord());
    if (headers < 2 || filling) {
      return false;
    }
    // A dead trace may have a blank header.
    return IntStream.range(1, (int) Math.min(headers, 4))
            .filter(trace -> wordAt(layout.positionOf(trace), word, layout.order()) == first)
            .count()
        >= (headers > 3 ? 2 : 1);
  }

  /** Repeated headers count for more than the file's length, since files get cut short. */
  private int support(SegyLayout layout) {
    return (repeats(layout) ? 2 : 0) + (fits(layout) ? 1 : 0);
  }

  private static boolean fits(SegyLayout layout) {
    return layout.leftOver() == 0 && layout.completeTraces() > 0;
  }

  private boolean isBetter(SegyLayout layout, SegyLayout other) {
    if (support(layout) != support(other)) {
      return support(layout) > support(other);
    }
    if (layout.su() && other.su()) {
      return headerBits(layout) < headerBits(other);
    }
    // Headers that repeat also do so at multiples of their stride, and from any later trace.
    return repeats(layout)
        && (layout.start() == other.start()
            ? layout.traceBytes() < other.traceBytes()
            : layout.start() < other.start() && layout.samples() == other.samples());
  }

  /** Header words are small numbers, which the wrong byte order makes large. */
  private int headerBits(SegyLayout layout) {
    ByteBuffer header = layout.header(file, 0, 1);
    IntStream words =
        IntStream.concat(
            TraceWord.COPIED.stream()
                .filter(word -> word.offset() < layout.standardBytes())
                .mapToInt(word -> word.get(header)),
            IntStream.of(Bytes.TRACE_ID, Bytes.COORDINATE_SCALAR, Bytes.INTERVAL)
                .map(header::getShort));
    return words.map(word -> Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(word))).sum();
  }

  private BadInputException unrecognized() {
    if (file.size() == 0) {
      return Faults.in(file.path(), "the file is empty. Copy it again.");
    }
    if (file.size() >= 2 && file.view(0, 2, 0, ByteOrder.BIG_ENDIAN).getChar() == 0x1F8B) {
      return Faults.in(file.path(), "the file is compressed with gzip. Unpack it first.");
    }
    if (startsWithText) {
      int big = new FileHeader(file, ByteOrder.BIG_ENDIAN).sampleCode();
      int code = Math.min(big & 0xFFFF, swapped(big) & 0xFFFF);
      if (SampleCode.of(code).isPresent()) {
        return Faults.in(
            file.path(),
            "neither the binary header nor the first trace gives the number of samples. Set bytes"
                + " 3221-3222, or export the file again.");
      }
      if (code < 256) {
        return Faults.in(
            file.path(),
            "SEG-Y sample format %d cannot be read. If the samples are really floats, pass"
                + " --input-format ibm or ieee; else export the file again as IEEE.",
            code);
      }
    }
    return Faults.in(
        file.path(),
        "this is not a SEG-Y or SU file, or too little of one is left. Name such a file, or the"
            + " folder of a JavaSeis dataset.");
  }
}
