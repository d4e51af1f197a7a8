package oct.spool;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import oct.survey.Extent;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * Records of any length on scratch, found by position: input traces, stacks, targets or nodes.
 * Every list that it gives is in an order that does not depend on the order of arrival.
 */
public final class Spool {
  private static final List<String> FILES = List.of("contents", "entries", "leaves");

  /**
   * The bytes that may end a record of whole floats, and tell themselves by their odd number. They
   * are no part of its hash, so that traces have the same digest with their depths and surveys as
   * without.
   */
  static final int TRAILER = Float.BYTES + 1;

  private final ScratchFile contents;
  private final Index index;
  private boolean isShared;
  private long end;
  private long size;
  private long digest;

  public Spool(Scratch scratch) {
    this(scratch, name -> scratch.file());
  }

  private Spool(Scratch scratch, Function<String, ScratchFile> opener) {
    List<ScratchFile> files = FILES.stream().map(opener).toList();
    contents = files.get(0);
    index = new Index(scratch, files.get(1), files.get(2));
  }

  /** A spool that stays in a folder, so that other processes can share it. */
  public static Spool keptIn(Path folder, Scratch scratch) {
    return new Spool(scratch, name -> scratch.kept(folder.resolve(name)));
  }

  /** Whether all the files of such a spool are there. */
  public static boolean liesIn(Path folder) {
    return FILES.stream().map(folder::resolve).allMatch(Files::exists);
  }

  /** Puts the files on disk, and gives what {@link #sharedIn} needs besides them. */
  public String seal() {
    contents.force();
    ByteBuffer root = index.seal();
    ByteBuffer seal = ByteBuffer.allocate(3 * Long.BYTES + root.remaining());
    seal.order(ByteOrder.LITTLE_ENDIAN);
    return Base64.getEncoder()
        .encodeToString(seal.putLong(end).putLong(size).putLong(digest).put(root).array());
  }

  /** The spool that another process kept and sealed. Nothing can be added to it. */
  public static Spool sharedIn(Path folder, String seal, Scratch scratch) {
    Spool spool = new Spool(scratch, name -> scratch.shared(folder.resolve(name)));
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(seal)).order(ByteOrder.LITTLE_ENDIAN);
    spool.end = bytes.getLong();
    spool.size = bytes.getLong();
    spool.digest = bytes.getLong();
    spool.index.restore(bytes);
    spool.isShared = true;
    return spool;
  }

  /** Adds the buffer's remaining bytes as a record. The position must be finite. */
  public void add(Position position, long number, ByteBuffer content) {
    long hash = hashOf(content);
    int length = content.remaining();
    contents.write(end, content);
    index.add(new Entry(position, number, hash, end, length));
    end += length;
    size++;
    digest += Hash.of(hash, position);
  }

  /** Ends the adding, before any search, and keeps one of each set of equal records. */
  void dropRepeats(Runnable onEach) {
    index.dropRepeats(
        entry -> {
          size--;
          digest -= Hash.of(entry.digest(), entry.position());
          onEach.run();
        });
  }

  public long size() {
    return size;
  }

  /** The room that it takes on disk. */
  public long bytes() {
    return end + size * Entry.BYTES;
  }

  /** A hash of all positions and contents, in whatever order they came. */
  public long digest() {
    return digest;
  }

  public ByteBuffer read(Entry entry) {
    ByteBuffer content = contents.read(entry.address(), entry.length());
    if (isShared && hashOf(content) != entry.digest()) {
      throw contents.damaged();
    }
    return content;
  }

  /** Visits every entry, in no particular order. */
  public void forEach(Consumer<Entry> visitor) {
    index.visit(box -> true, visitor);
  }

  /** Visits the entries of every group whose midpoints' rectangle is of interest. */
  public void forEachAmong(Predicate<Extent> ofInterest, Consumer<Entry> visitor) {
    index.visit(box -> ofInterest.test(box.midpoints()), visitor);
  }

  /** Visits every entry, in groups that lie close together. Those at one position share a group. */
  void forEachCluster(Consumer<List<Entry>> visitor) {
    index.visitLeaves(box -> true, visitor);
  }

  /** At most so many entries from all over the spool, chosen by their content. */
  public List<Entry> sample(int count) {
    TreeSet<Entry> chosen =
        new TreeSet<>(Comparator.comparingLong(Entry::digest).thenComparing(Entry.CANONICAL));
    forEach(
        entry -> {
          if (chosen.add(entry) && chosen.size() > count) {
            chosen.pollLast();
          }
        });
    return List.copyOf(chosen);
  }

  /** The entries that lie, or whose mirror images lie, in reach of any of the positions. */
  public List<Entry> near(List<Position> positions, Reach reach) {
    Neighbourhood neighbourhood = new Neighbourhood(positions, reach);
    List<Entry> found = new ArrayList<>();
    index.visit(
        neighbourhood::meets,
        entry -> {
          if (neighbourhood.contains(entry.position())) {
            found.add(entry);
          }
        });
    found.sort(Entry.CANONICAL);
    return found;
  }

  /** Whether any entry, or its mirror image, lies in reach of a position. */
  public boolean hasAnyNear(Position position, Reach reach) {
    Neighbourhood neighbourhood = new Neighbourhood(List.of(position), reach);
    boolean[] found = {false};
    index.visit(
        box -> !found[0] && neighbourhood.meets(box),
        entry -> found[0] = found[0] || neighbourhood.contains(entry.position()));
    return found[0];
  }

  /**
   * So many entries that are nearest over all four axes, the nearest first, with no mirror images.
   * The search widens from a radius, which is above zero, and holds no more than those.
   */
  public List<Entry> nearest(Position position, int count, double radius) {
    Reach even = new Reach(1, 1);
    ToDoubleFunction<Entry> square = entry -> even.squaredShare(position, entry.position());
    TreeSet<Entry> found =
        new TreeSet<>(
            Comparator.comparingDouble(square)
                .thenComparing(Entry.CANONICAL)
                .thenComparingLong(Entry::address));
    double[] rim = {Double.POSITIVE_INFINITY};
    for (double searched = -1; size > 0 && searched < rim[0]; ) {
      double limit = Math.max(radius * radius, 4 * searched);
      // The margin keeps a tie in a box whose gap has been rounded up.
      index.visit(
          box -> box.squaredGapTo(position) <= Math.min(limit, rim[0]) * (1 + 1e-9),
          entry -> {
            if (square.applyAsDouble(entry) <= rim[0]
                && found.add(entry)
                && found.size() >= Math.min(count, size)) {
              if (found.size() > count) {
                found.pollLast();
              }
              rim[0] = square.applyAsDouble(found.last());
            }
          });
      searched = limit;
    }
    return List.copyOf(found);
  }

  /** The least x and y of all midpoints. */
  public Vector2 corner() {
    return bounds().corner();
  }

  Box bounds() {
    return index.bounds();
  }

  void forEachIn(Box region, Consumer<Entry> visitor) {
    index.visit(
        region::meets,
        entry -> {
          if (region.contains(entry.position())) {
            visitor.accept(entry);
          }
        });
  }

  static int withoutTrailer(int length) {
    return length > TRAILER && length % Float.BYTES == 1 ? length - TRAILER : length;
  }

  private static long hashOf(ByteBuffer record) {
    ByteBuffer content = record.slice(record.position(), withoutTrailer(record.remaining()));
    return checksum(new CRC32C(), content) << 32 | checksum(new CRC32(), content);
  }

  private static long checksum(Checksum checksum, ByteBuffer content) {
    checksum.update(content.duplicate());
    return checksum.getValue();
  }
}
