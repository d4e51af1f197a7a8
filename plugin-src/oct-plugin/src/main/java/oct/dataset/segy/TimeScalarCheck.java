package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.util.List;
import oct.Faults;
import oct.dataset.format.ReadOptions;

/** Warns where bytes 215-216 would scale some time, and do not. */
final class TimeScalarCheck {
  private static final List<TraceWord> TIMES =
      TraceWord.COPIED.stream().filter(word -> word.scale() == TraceWord.Scale.TIME).toList();

  private final RawHeaders raw;
  private final Tally odd = new Tally();
  private final Tally passedOver = new Tally();
  private int firstPassedOver;

  TimeScalarCheck(RawHeaders raw) {
    this.raw = raw;
  }

  void add(ByteBuffer header, long trace) {
    int stored = header.getShort(Bytes.TIME_SCALAR);
    if (stored == 0 || TraceWord.scaled(1, stored) == TraceWord.scaled(1, raw.timeScalar(header))) {
      return;
    }
    boolean delayed = header.getShort(Bytes.DELAY) != 0;
    if (!TraceWord.isStandard(stored)) {
      odd.note(delayed && !raw.hasPrivateBytes(), trace);
    } else if (delayed || TIMES.stream().anyMatch(word -> word.get(header) != 0)) {
      firstPassedOver = passedOver.any() ? firstPassedOver : stored;
      passedOver.note(true, trace);
    }
  }

  void check(ReadOptions options, List<String> warnings) {
    if (options.timeScalar().isPresent()) {
      if (passedOver.any() && !raw.hasPrivateBytes()) {
        warnings.add(
            options.overruling(
                "time-scalar",
                "a time scalar of " + firstPassedOver + " (" + passedOver + ")",
                options.timeScalar().get().toString()));
      }
      return;
    }
    if (odd.any()) {
      warnings.add(
          "the time scalar in bytes 215-216 is not a power of ten (" + odd + "), and is ignored.");
    }
    if (passedOver.any()) {
      warnings.add(
          Faults.text(
              "bytes 215-216 hold %d (%s), but revision 0 leaves them to the writer, so they scale no time. If they are a time scalar, pass --time-scalar=%d.",
              firstPassedOver, passedOver, firstPassedOver));
    }
  }
}
