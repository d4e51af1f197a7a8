package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.Faults;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.InputFile;

/** Holds the samples against what the headers, or the user, say of them. */
final class LabelCheck {
  private static final int TRACES = 32;
  private static final int SAMPLES = 2000;

  /** Fewer words may look swapped by chance. */
  private static final int FEWEST_WORDS = 16;

  /** Neighbouring samples seldom differ by more than this power of two. */
  private static final int LARGEST_LEAP = 24;

  private final InputFile file;
  private final Optional<SampleCode> label;
  private final ReadOptions options;
  private final List<String> warnings;

  LabelCheck(
      InputFile file, Optional<FileHeader> header, ReadOptions options, List<String> warnings) {
    this.file = file;
    this.label =
        header.isEmpty() ? Optional.of(SampleCode.IEEE) : SampleCode.of(header.get().sampleCode());
    this.options = options;
    this.warnings = warnings;
  }

  /** Some programs wrote format 6 for 8-bit samples before revision 2 gave it to doubles. */
  static boolean isOldCodeForBytes(SampleCode label, SampleCode found) {
    return label == SampleCode.DOUBLE && found.bytes == 1;
  }

  /** The layout as the samples are to be read. It warns where that is in doubt. */
  SegyLayout settle(SegyLayout found) {
    if (label.isPresent()
        && isOldCodeForBytes(label.get(), found.code())
        && options.sampleFormat().isEmpty()) {
      return asBytes(found);
    }
    checkWidth(found);
    if (found.code() != SampleCode.IBM && found.code() != SampleCode.IEEE) {
      return found;
    }
    SegyLayout layout = inSampleOrder(found);
    if (options.sampleFormat().isEmpty()) {
      doubt(layout).ifPresent(warnings::add);
    } else if (label.isPresent() && label.get() != layout.code() && doubt(layout).isPresent()) {
      warnings.add(
          options.overruling(
              "input-format", label.get().description + " samples", layout.code().description));
    }
    return layout;
  }

  private void checkWidth(SegyLayout layout) {
    int stated = options.sampleFormat().isPresent() ? Float.BYTES : label.orElseThrow().bytes;
    if (layout.code().bytes != stated) {
      throw Faults.in(
          file.path(),
          "%s %d-bit samples, but the traces have %d bits for each. %s",
          options.sampleFormat().isPresent()
              ? "--input-format means"
              : "its format code " + label.orElseThrow().code + " means",
          Byte.SIZE * stated,
          Byte.SIZE * layout.code().bytes,
          layout.code().bytes == Float.BYTES
              ? "If they are floats, pass --input-format ieee or ibm; if integers, set bytes 3225-3226 to 2."
              : "Bytes 3225-3226 must hold the right code, such as "
                  + layout.code().code
                  + ", and --input-format must be left out.");
    }
  }

  /** Signed samples gather about 0, and unsigned ones about 128. */
  private SegyLayout asBytes(SegyLayout layout) {
    double aboutTheMiddle =
        layout
            .someSamples(file, TRACES, SAMPLES)
            .flatMapToInt(data -> IntStream.range(0, data.limit()).map(data::get))
            .filter(sample -> sample != 0)
            .map(sample -> Math.abs(sample) > 64 ? 1 : 0)
            .average()
            .orElse(0);
    SampleCode code = aboutTheMiddle > 0.75 ? SampleCode.UINT8 : SampleCode.INT8;
    warnings.add(
        Faults.text(
            "its format code 6 means doubles, but the traces have one byte for each sample. They are read as %ss, which is format %d.",
            code.description, code.code));
    return layout.withSamples(code, layout.samples(), layout.order());
  }

  private SegyLayout inSampleOrder(SegyLayout layout) {
    // A zero may have a sign, in either order.
    int[] words =
        words(layout).filter(word -> word != 0 && word != 0x80 && word != 0x80000000).toArray();
    if (words.length < FEWEST_WORDS
        || absurdShare(words) < 0.5
        || absurdShare(IntStream.of(words).map(Integer::reverseBytes).toArray()) > 0.25) {
      return layout;
    }
    ByteOrder other =
        layout.order().equals(ByteOrder.BIG_ENDIAN)
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    warnings.add(
        Faults.text(
            "its headers are %s-endian, but its samples make sense only in the other byte order. They are read as %s-endian.",
            Bytes.nameOf(layout.order()), Bytes.nameOf(other)));
    return layout.withSamples(layout.code(), layout.samples(), other);
  }

  /** The wrong byte order makes an exponent of a float's last bits, which are random or zero. */
  private static double absurdShare(int[] words) {
    int[] exponents = IntStream.of(words).map(word -> word >> 23 & 0xFF).toArray();
    return IntStream.range(1, words.length)
            .filter(
                i -> exponents[i] <= 1 || Math.abs(exponents[i] - exponents[i - 1]) > LARGEST_LEAP)
            .count()
        / (words.length - 1.0);
  }

  private IntStream words(SegyLayout layout) {
    return layout
        .someSamples(file, TRACES, SAMPLES)
        .map(ByteBuffer::asIntBuffer)
        .flatMapToInt(data -> IntStream.range(0, data.limit()).map(data::get));
  }

  /**
   * Writers of IBM normalize every word, while about one IEEE word in twelve would not be
   * normalized.
   */
  private Optional<String> doubt(SegyLayout layout) {
    int[] words = words(layout).filter(word -> (word & 0xFFFFFF) != 0).distinct().toArray();
    long loose = IntStream.of(words).filter(word -> !IbmFloat.isNormalized(word)).count();
    if (layout.code() == SampleCode.IBM) {
      return loose > 2 && loose > words.length / 100 ? warning("IBM", "IEEE") : Optional.empty();
    }
    long exponents = IntStream.of(words).map(word -> word >> 24 & 127).distinct().count();
    return loose == 0 && words.length > 1000 && exponents > 2
        ? warning("IEEE", "IBM")
        : Optional.empty();
  }

  private static Optional<String> warning(String label, String look) {
    return Optional.of(
        ("the samples are labelled " + label + " and are read so, but they look like " + look)
            + (". If they are, pass --input-format " + (look.equals("IBM") ? "ibm." : "ieee.")));
  }
}
