package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import oct.dataset.storage.InputFile;

/**
 * Tells IBM from IEEE samples by their bits. Writers of IBM normalize every word, while about one
 * IEEE word in twelve would not be normalized.
 */
final class LabelCheck {
  private static final int TRACES = 32;
  private static final int SAMPLES = 2000;

  private LabelCheck() {}

  /** A warning, if some traces from all over the file contradict the label. */
  static Optional<String> doubt(InputFile file, SegyLayout layout) {
    if (layout.code() != SampleCode.IBM && layout.code() != SampleCode.IEEE) {
      return Optional.empty();
    }
    Set<Integer> words = new HashSet<>();
    long traces = layout.completeTraces();
    int samples = Math.min(layout.samples(), SAMPLES);
    for (long trace = 0; trace < traces; trace += traces / TRACES + 1) {
      long middle = layout.headerBytes() + 4L * ((layout.samples() - samples) / 2);
      ByteBuffer data =
          file.view(layout.positionOf(trace) + middle, 4 * samples, 0, layout.order());
      while (data.hasRemaining()) {
        words.add(data.getInt());
      }
    }
    words.removeIf(word -> (word & 0xFFFFFF) == 0);
    long loose = words.stream().filter(word -> !IbmFloat.isNormalized(word)).count();
    if (layout.code() == SampleCode.IBM) {
      return loose > 2 && loose > words.size() / 100 ? warning("IBM", "IEEE") : Optional.empty();
    }
    long exponents = words.stream().map(word -> word >> 24 & 127).distinct().count();
    return loose == 0 && words.size() > 1000 && exponents > 2
        ? warning("IEEE", "IBM")
        : Optional.empty();
  }

  private static Optional<String> warning(String label, String look) {
    return Optional.of(
        ("the samples are labelled " + label + " and are read so, but they look like " + look)
            + (". If they are, pass --input-format " + (look.equals("IBM") ? "ibm." : "ieee.")));
  }
}
