package oct.bench;

import java.util.function.Supplier;
import oct.bench.Cost.Rate;

/** How long the benchmarks run. */
public enum Effort {
  /** Long enough for the compilers to finish, and for rates good to a few percent. */
  FULL(4, 0.4),
  /** Only long enough to check the results. */
  QUICK(1, 0.02);

  /** So much work, and what it took. */
  record Lap(double work, Cost cost) {}

  private final int rounds;
  private final double seconds;

  Effort(int rounds, double seconds) {
    this.rounds = rounds;
    this.seconds = seconds;
  }

  /** The rate of the best round of laps. The first rounds pay for compiling. */
  Rate best(Supplier<Lap> laps) {
    Rate best = Rate.NONE;
    for (int round = 0; round < rounds; round++) {
      double work = 0;
      Cost cost = Cost.NONE;
      // On a busy machine the wall runs ahead, and while a GPU works the processor stands still.
      while (cost.wall() < seconds || (cost.cpu() < seconds && cost.wall() < 4 * seconds)) {
        Lap lap = laps.get();
        work += lap.work;
        cost = cost.plus(lap.cost);
      }
      best = best.orBetter(cost.rateOf(work));
    }
    return best;
  }
}
