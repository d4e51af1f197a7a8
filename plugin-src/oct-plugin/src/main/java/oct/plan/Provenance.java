package oct.plan;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import oct.Faults;
import oct.device.Devices;
import oct.spool.Spool;
import oct.survey.Framework;
import oct.survey.TimeAxis;

/** What a pass's tiles are made from, in words for the user that differ whenever it does. */
final class Provenance {
  private static final String FILE = "basis";
  private static final String DEVICE = "the engine or its device";

  /** Format version 1 added this to the device where a small heap changed its bits. */
  private static final String SMALL_HEAP = ", in a heap for halos";

  private final Checkpoints checkpoints;
  private final Map<String, String> recorded;
  private final Map<String, String> words = new TreeMap<>();

  Provenance(Checkpoints checkpoints, Devices devices) {
    this.checkpoints = checkpoints;
    recorded = checkpoints.notes(FILE).orElse(Map.of());
    String before = recorded.getOrDefault(DEVICE, "");
    words.put(DEVICE, before.startsWith(devices.kind() + SMALL_HEAP) ? before : devices.kind());
  }

  /** Adds a thing by a name that the user knows, such as "the guide". */
  Provenance with(String name, String value) {
    words.put(name, value);
    return this;
  }

  Provenance with(String name, Spool traces) {
    return with(name, wordsFor(traces));
  }

  Provenance withInput(Spool traces, Framework framework) {
    TimeAxis time = framework.time();
    return with(
        "the input",
        Faults.text(
            "%s (samples %s ms apart from %s ms, lengths in %s)",
            wordsFor(traces),
            Faults.plain(1000 * time.interval()),
            Faults.plain(1000 * time.start()),
            framework.unit().symbol()));
  }

  /** The kind of engine that some checkpoints were made on. */
  static Optional<String> deviceOf(Checkpoints checkpoints) {
    return checkpoints.notes(FILE).map(notes -> notes.get(DEVICE));
  }

  String device() {
    return Objects.requireNonNull(words.get(DEVICE));
  }

  /** Records it all, unless there are finished tiles that were made from something else. */
  Map<String, String> record() {
    if (checkpoints.hasTiles()) {
      requireAsRecorded();
    }
    checkpoints.keep(FILE, words);
    return words;
  }

  void requireAsRecorded() {
    words.forEach(
        (name, now) -> {
          String old = recorded.isEmpty() ? now : recorded.getOrDefault(name, "nothing");
          if (!old.equals(now)) {
            throw Checkpoints.changed(checkpoints.workFolder(), name, old, now);
          }
        });
  }

  private static String wordsFor(Spool traces) {
    return Faults.text("%,d traces with checksum %016x", traces.size(), traces.digest());
  }
}
