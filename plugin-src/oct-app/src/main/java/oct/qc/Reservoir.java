package oct.qc;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** An even sample of all that is added, which is the same for the same sequence. */
public final class Reservoir<T> {
  private final int most;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<T> kept = new ArrayList<>();
  private long seen;

  public Reservoir(int most) {
    this.most = most;
  }

  public void add(T item) {
    long place = random.nextLong(++seen);
    if (kept.size() < most) {
      kept.add(item);
    } else if (place < most) {
      kept.set((int) place, item);
    }
  }

  public List<T> kept() {
    return kept;
  }

  public long seen() {
    return seen;
  }
}
