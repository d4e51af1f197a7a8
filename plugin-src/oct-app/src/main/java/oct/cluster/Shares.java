package oct.cluster;

import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The missing tiles of a job, dealt out to the tasks of an array. A task gets runs of neighbours,
 * which share their halos, from all over the survey, which evens out the work.
 */
public final class Shares {
  private static final int LONGEST_RUN = 16;
  private static final int FEWEST_RUNS = 8;

  private final BitSet tiles;

  private Shares(BitSet tiles) {
    this.tiles = tiles;
  }

  public static Shares of(long[] tiles) {
    BitSet set = new BitSet();
    Arrays.stream(tiles).forEach(tile -> set.set(Math.toIntExact(tile)));
    return new Shares(set);
  }

  public static Shares parse(String text) {
    return new Shares(BitSet.valueOf(Base64.getDecoder().decode(text)));
  }

  public String text() {
    return Base64.getEncoder().encodeToString(tiles.toByteArray());
  }

  /** The tiles of one task, counted from 0, among so many. */
  public long[] ofTask(int task, int tasks) {
    int[] all = tiles.stream().toArray();
    int run = Math.max(1, Math.min(LONGEST_RUN, all.length / tasks / FEWEST_RUNS));
    return IntStream.range(0, all.length)
        .filter(i -> i / run % tasks == task)
        .mapToLong(i -> all[i])
        .toArray();
  }
}
