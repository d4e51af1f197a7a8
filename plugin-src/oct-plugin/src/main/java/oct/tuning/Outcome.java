package oct.tuning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import oct.predictor.NodeEvents;
import oct.survey.Polarity;

/**
 * How well one predictor predicted the withheld traces.
 *
 * @param witnesses the withheld traces, by their addresses in the spool
 * @param found the events at each area's nodes
 */
record Outcome(Map<Long, Witness> witnesses, Map<Area, List<NodeEvents>> found) {
  Outcome() {
    this(new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  /** Takes in that of another area. A trace that both have counts where it was nearer to a node. */
  void add(Outcome other) {
    other.witnesses.forEach(
        (address, theirs) ->
            witnesses.merge(
                address, theirs, (one, two) -> one.weight() >= two.weight() ? one : two));
    found.putAll(other.found);
  }

  List<NodeEvents> events() {
    return found.values().stream().flatMap(List::stream).toList();
  }

  /** The withheld traces' energy over the error's, in dB. */
  double decibels() {
    double energy = Double.MIN_NORMAL;
    double error = Double.MIN_NORMAL;
    for (Witness witness : witnesses.values()) {
      energy += witness.weight() * witness.energy();
      error += witness.weight() * witness.error();
    }
    return decibels(energy, error);
  }

  static double decibels(double energy, double error) {
    return 10 * Math.log10(energy / Math.max(error, 1e-12 * energy));
  }

  /** By how many standard errors this beats another, on the traces that both predicted. */
  double leadOver(Outcome other) {
    Differences gains = new Differences();
    witnesses.forEach(
        (address, own) -> {
          Witness theirs = other.witnesses.get(address);
          if (theirs != null) {
            gains.add(
                own.at(), Math.min(own.weight(), theirs.weight()), theirs.error() - own.error());
          }
        });
    return gains.significance();
  }

  /** By how many standard errors this beats predicting nothing. */
  double leadOverSilence() {
    Differences gains = new Differences();
    witnesses
        .values()
        .forEach(one -> gains.add(one.at(), one.weight(), one.energy() - one.error()));
    return gains.significance();
  }

  /** How many of the traces have the opposite polarity to their predictions. */
  long reversed() {
    return witnesses.values().stream()
        .filter(one -> Polarity.areOpposite(one.truth(), one.predicted()))
        .count();
  }

  /** The median distance of the predictions from their data. */
  double gap() {
    double[] gaps =
        witnesses.values().stream()
            .mapToDouble(
                one ->
                    one.prediction().isDead()
                        ? Double.POSITIVE_INFINITY
                        : one.prediction().distance())
            .sorted()
            .toArray();
    return gaps.length == 0 ? Double.POSITIVE_INFINITY : gaps[gaps.length / 2];
  }

  /** The greatest fold of any prediction. */
  double fold() {
    return witnesses.values().stream().mapToDouble(one -> one.prediction().fold()).max().orElse(0);
  }

  /** The same traces, each changed. */
  Outcome with(BiFunction<Long, Witness, Witness> change) {
    Map<Long, Witness> changed = new LinkedHashMap<>(witnesses);
    changed.replaceAll(change);
    return new Outcome(changed, found);
  }
}
