package oct.spool;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oct.Faults;
import org.apache.logging.log4j.LogManager;

/** Looks for faults of the input that spoil the result, though each trace can be used. */
public final class Inspection {
  private static final int SAMPLED = 1024;

  /** Fewer traces than this, or a smaller share with a bias, may be chance. */
  private static final int FEWEST = 3;

  private static final double LEAST_SHARE = 0.02;

  private Inspection() {}

  /** Warns of each fault, and gives a few words on each for the summary. */
  public static List<String> of(Recordings data) {
    return Stream.of(bias(data), polarity(data)).flatMap(Optional::stream).toList();
  }

  private static Optional<String> bias(Recordings data) {
    List<Entry> sample = data.spool().sample(SAMPLED);
    List<Entry> biased =
        sample.stream().filter(entry -> Bias.isIn(data.read(entry).samples())).toList();
    if (biased.size() < Math.max(FEWEST, LEAST_SHARE * sample.size())) {
      return Optional.empty();
    }
    String words =
        Faults.text(
            "about %.0f %% of the traces have a DC bias", 100.0 * biased.size() / sample.size());
    LogManager.getLogger(Inspection.class)
        .warn(
            "In the input, {}, as trace {} does. It is taken for signal, and spoils the result. Remove it first, with a low-cut filter.",
            words,
            biased.stream().mapToLong(Entry::number).min().orElseThrow());
    return Optional.of(words);
  }

  private static Optional<String> polarity(Recordings data) {
    Repeats repeats = new Repeats(data.spool(), entry -> data.read(entry).samples());
    if (repeats.reversed() < FEWEST) {
      return Optional.empty();
    }
    String words =
        Faults.text("%,d traces are repeated with the opposite polarity", repeats.reversed());
    Repeats.Pair pair = repeats.first().orElseThrow();
    LogManager.getLogger(Inspection.class)
        .warn(
            "In the input, {}, as traces {} and {} are. They cancel, and spoil the result near them. Turn the reversed ones over, or leave them out.",
            words,
            pair.one(),
            pair.other());
    return Optional.of(words);
  }
}
