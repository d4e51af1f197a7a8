package oct.spool;

import java.lang.ref.SoftReference;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.Threads;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * Gives one tile after another its halo: the records of a spool that it can reach. A tile whose
 * halo passes the budget is worked in parts. What two halos in a row share is read once.
 *
 * @param <T> a record, decoded
 */
public final class Halos<T> {

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** In bytes, for an engine that wants a whole tile at once. A split has no bearing on results. */
  private static final long WIDE_BUDGET = Math.max(Math.min(64L << 20, HEAP / 6), HEAP / 12);

  /** Each part prepares again what it shares with the others. Beyond this size, that is little. */
  private static final long BUDGET = Math.min(384L << 20, WIDE_BUDGET);

  /**
   * In megabytes: what the halos that are being worked may take together. A larger one is alone.
   */
  private static final int ROOM = (int) (HEAP >> 20) / 4;

  private static final Semaphore FREE = new Semaphore(ROOM, true);

  /**
   * What is to be done with a tile.
   *
   * @param where the position of a member of the tile
   * @param block a position that members share if they must be worked together
   * @param withHalo the results of some members, in their order, from their halo
   * @param alone the result of a member with nothing in reach
   */
  public record Step<T, M, R>(
      Function<M, Position> where,
      Function<M, Position> block,
      BiFunction<List<T>, List<M>, List<R>> withHalo,
      Function<M, R> alone) {
    /** For members that are worked each on its own. */
    public Step(
        Function<M, Position> where,
        BiFunction<List<T>, List<M>, List<R>> withHalo,
        Function<M, R> alone) {
      this(where, where, withHalo, alone);
    }
  }

  private final Spool spool;
  private final Reach reach;
  private final Function<Entry, T> decoder;
  private final Predicate<T> takesPart;
  private final long extraBytes;
  private long budget = BUDGET;

  // Softly, since another tile may need the room before this one's successor comes.
  private SoftReference<Map<Long, T>> last = new SoftReference<>(null);

  /** Halos of records that each take {@code extraBytes} more in memory than in the spool. */
  public Halos(Spool spool, Reach reach, Function<Entry, T> decoder, long extraBytes) {
    this(spool, reach, decoder, any -> true, extraBytes);
  }

  /** The same, without the records that turn out to take no part. */
  Halos(
      Spool spool,
      Reach reach,
      Function<Entry, T> decoder,
      Predicate<T> takesPart,
      long extraBytes) {
    this.takesPart = takesPart;
    this.spool = spool;
    this.reach = reach;
    this.decoder = decoder;
    this.extraBytes = extraBytes;
  }

  /** Has it split no tile that the heap can hold whole. */
  public Halos<T> widened() {
    return withBudget(WIDE_BUDGET);
  }

  Halos<T> withBudget(long bytes) {
    budget = bytes;
    return this;
  }

  /** The results of a tile's members, in their order. */
  public <M, R> List<R> work(List<M> tile, Step<T, M, R> step) {
    return work(tile, spool.near(tile.stream().map(step.where).toList(), reach), step);
  }

  private <M, R> List<R> work(List<M> tile, List<Entry> halo, Step<T, M, R> step) {
    if (halo.isEmpty()) {
      return tile.stream().map(step.alone).toList();
    }
    long bytes = bytes(halo);
    if (bytes <= budget
        || !isWorthSplitting(tile.stream().map(step.where).toList(), halo)
        || !Tiling.canSplit(tile, step.block, reach)) {
      return whenThereIsRoom(
          bytes,
          () -> {
            List<T> records = load(halo).stream().filter(takesPart).toList();
            return records.isEmpty()
                ? tile.stream().map(step.alone).toList()
                : step.withHalo.apply(records, tile);
          });
    }

    List<Integer> members = IntStream.range(0, tile.size()).boxed().toList();
    Map<Integer, R> results = new HashMap<>();
    for (List<Integer> half :
        Tiling.split(members, i -> step.block.apply(tile.get(i)), reach, tile.size() / 2)) {
      List<Integer> part = half.stream().sorted().toList();
      List<M> own = part.stream().map(tile::get).toList();
      List<R> ofPart = work(own, within(halo, own.stream().map(step.where).toList()), step);
      for (int i = 0; i < part.size(); i++) {
        results.put(part.get(i), ofPart.get(i));
      }
    }
    return members.stream().map(results::get).toList();
  }

  private static <R> R whenThereIsRoom(long bytes, Supplier<R> work) {
    int megabytes = (int) Math.min(ROOM, bytes >> 20);
    try {
      FREE.acquire(megabytes);
    } catch (InterruptedException e) {
      throw Threads.cancelled();
    }
    try {
      return work.get();
    } finally {
      FREE.release(megabytes);
    }
  }

  // Where one member alone needs half of the halo, splitting would cost much and save little.
  private boolean isWorthSplitting(List<Position> positions, List<Entry> halo) {
    return bytes(halo) > 2 * bytes(within(halo, List.of(central(positions))));
  }

  private List<Entry> within(List<Entry> halo, List<Position> positions) {
    Neighbourhood neighbourhood = new Neighbourhood(positions, reach);
    return halo.stream().filter(entry -> neighbourhood.contains(entry.position())).toList();
  }

  private static Position central(List<Position> positions) {
    Vector2 midpoint = Vector2.ZERO;
    Vector2 halfOffset = Vector2.ZERO;
    for (Position position : positions) {
      midpoint = midpoint.plus(position.midpoint().times(1.0 / positions.size()));
      halfOffset = halfOffset.plus(position.halfOffset().times(1.0 / positions.size()));
    }
    return new Position(midpoint, halfOffset);
  }

  private long bytes(List<Entry> entries) {
    return entries.stream().mapToLong(entry -> entry.length() + extraBytes).sum();
  }

  private List<T> load(List<Entry> halo) {
    if (bytes(halo) > 0.8 * HEAP) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The apertures take in %d MB of traces at once, which the Java heap cannot hold."
                  + " Use smaller apertures, or a larger heap with JAVA_OPTS=-Xmx.",
              bytes(halo) >> 20));
    }
    // The old halo is let go before the new one is read, so that only one is ever in memory.
    Map<Long, T> shared = keptOf(halo);
    last = new SoftReference<>(shared);
    // In the order of the disk, which is far quicker where that has to seek.
    halo.stream()
        .sorted(Comparator.comparingLong(Entry::address))
        .forEach(entry -> shared.computeIfAbsent(entry.address(), unused -> decoder.apply(entry)));
    return halo.stream().map(entry -> shared.get(entry.address())).toList();
  }

  private Map<Long, T> keptOf(List<Entry> halo) {
    Map<Long, T> held = Objects.requireNonNullElse(last.get(), Map.of());
    Map<Long, T> kept = new HashMap<>();
    for (Entry entry : halo) {
      T known = held.get(entry.address());
      if (known != null) {
        kept.put(entry.address(), known);
      }
    }
    return kept;
  }
}
