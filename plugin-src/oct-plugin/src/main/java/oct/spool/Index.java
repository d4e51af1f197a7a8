package oct.spool;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.CRC32C;
import oct.survey.Reach;
import org.jspecify.annotations.Nullable;

/**
 * Entries on disk, found by position. The first search sorts them, on disk, into compact regions of
 * compact leaves, so what a search reads does not depend on the order of arrival. Only the regions'
 * bounding boxes stay in memory: some hundred bytes for 50,000 entries.
 */
final class Index {
  private static final int REGION = 65_536;
  private static final int LEAF = 256;
  private static final int REGIONS_AT_HAND = 64;

  /** A leaf's entries, or a region's list of leaves. */
  private record Block(Box box, long address, int length, int checksum) {
    static final int BYTES = Box.BYTES + Long.BYTES + 2 * Integer.BYTES;

    static Block write(Box box, ScratchFile file, long address, ByteBuffer bytes) {
      Block block = new Block(box, address, bytes.remaining(), checksumOf(bytes));
      file.write(address, bytes);
      return block;
    }

    ByteBuffer read(ScratchFile file) {
      ByteBuffer bytes = file.read(address, length);
      if (checksumOf(bytes) != checksum) {
        throw file.damaged();
      }
      return bytes;
    }

    static ByteBuffer encode(List<Block> blocks) {
      ByteBuffer bytes = ScratchFile.buffer(blocks.size() * BYTES);
      for (Block block : blocks) {
        block.box.writeTo(bytes);
        bytes.putLong(block.address).putInt(block.length).putInt(block.checksum);
      }
      return bytes.flip();
    }

    static List<Block> decode(ByteBuffer bytes) {
      List<Block> blocks = new ArrayList<>();
      while (bytes.hasRemaining()) {
        blocks.add(new Block(Box.readFrom(bytes), bytes.getLong(), bytes.getInt(), bytes.getInt()));
      }
      return blocks;
    }

    private static int checksumOf(ByteBuffer bytes) {
      CRC32C checksum = new CRC32C();
      checksum.update(bytes.duplicate());
      return (int) checksum.getValue();
    }
  }

  /** So many entries in a row, from that address. */
  private record Run(Box box, long address, long count) {}

  private final Scratch scratch;
  private final ScratchFile entries;
  private final ScratchFile leaves;
  private final Box bounds = new Box();
  private final Map<Block, List<Block>> atHand = new LinkedHashMap<>(16, 0.75f, true);
  private @Nullable List<Block> regions;
  private @Nullable Consumer<Entry> onRepeat;
  private long count;
  private long endOfLeaves;

  Index(Scratch scratch, ScratchFile entries, ScratchFile leaves) {
    this.scratch = scratch;
    this.entries = entries;
    this.leaves = leaves;
  }

  void add(Entry entry) {
    entries.write(count++ * Entry.BYTES, encode(List.of(entry)));
    bounds.include(entry.position());
    regions = null;
  }

  /** Ends the adding, and hands over each entry that repeats another's position and content. */
  void dropRepeats(Consumer<Entry> dropped) {
    onRepeat = dropped;
    regions();
  }

  Box bounds() {
    return bounds;
  }

  /** Visits, in no particular order, the entries of each leaf whose box is of interest. */
  void visit(Predicate<Box> ofInterest, Consumer<Entry> visitor) {
    visitLeaves(ofInterest, leaf -> leaf.forEach(visitor));
  }

  void visitLeaves(Predicate<Box> ofInterest, Consumer<List<Entry>> visitor) {
    for (Block region : regions()) {
      if (ofInterest.test(region.box)) {
        for (Block leaf : leavesOf(region)) {
          if (ofInterest.test(leaf.box)) {
            visitor.accept(decode(leaf.read(entries)));
          }
        }
      }
    }
  }

  /** Puts the files on disk, and gives what {@link #restore} needs besides them. */
  ByteBuffer seal() {
    ByteBuffer root = Block.encode(regions());
    entries.force();
    leaves.force();
    return root;
  }

  void restore(ByteBuffer root) {
    regions = Block.decode(root);
    regions.forEach(region -> bounds.include(region.box));
  }

  private synchronized List<Block> leavesOf(Block region) {
    List<Block> found = atHand.computeIfAbsent(region, own -> Block.decode(own.read(leaves)));
    if (atHand.size() > REGIONS_AT_HAND) {
      atHand.remove(atHand.keySet().iterator().next());
    }
    return found;
  }

  private synchronized List<Block> regions() {
    if (regions == null) {
      List<Block> made = new ArrayList<>();
      if (count > 0) {
        ScratchFile spare = count > REGION ? scratch.file() : entries;
        divide(new Run(bounds, 0, count), entries, spare, made);
        if (count > REGION) {
          spare.close();
        }
      }
      regions = made;
    }
    return regions;
  }

  // The halves of a run take the same addresses in the other file, which is free there.
  private void divide(Run run, ScratchFile from, ScratchFile to, List<Block> made) {
    if (run.count > REGION && !run.box.isPoint()) {
      halve(run, from, to).forEach(half -> divide(half, to, from, made));
      return;
    }
    for (long done = 0; done < run.count; done += REGION) {
      List<Block> own = new ArrayList<>();
      cut(part(run, done, from), run.address + done * Entry.BYTES, own);
      Block region = Block.write(run.box, leaves, endOfLeaves, Block.encode(own));
      endOfLeaves += region.length;
      made.add(region);
    }
  }

  private static List<Run> halve(Run run, ScratchFile from, ScratchFile to) {
    Box lowerHalf = run.box.halves(Reach.EVEN).get(0);
    Box lower = new Box();
    Box upper = new Box();
    long front = run.address;
    long back = run.address + run.count * Entry.BYTES;
    for (long done = 0; done < run.count; done += REGION) {
      List<Entry> below = new ArrayList<>();
      List<Entry> above = new ArrayList<>();
      for (Entry entry : part(run, done, from)) {
        boolean isBelow = lowerHalf.contains(entry.position());
        (isBelow ? below : above).add(entry);
        (isBelow ? lower : upper).include(entry.position());
      }
      to.write(front, encode(below));
      front += (long) below.size() * Entry.BYTES;
      back -= (long) above.size() * Entry.BYTES;
      to.write(back, encode(above));
    }
    long inLower = (front - run.address) / Entry.BYTES;
    return List.of(new Run(lower, run.address, inLower), new Run(upper, back, run.count - inLower));
  }

  private static List<Entry> part(Run run, long first, ScratchFile file) {
    int length = (int) Math.min(REGION, run.count - first) * Entry.BYTES;
    return decode(file.read(run.address + first * Entry.BYTES, length));
  }

  private void cut(List<Entry> some, long address, List<Block> made) {
    Box box = Box.around(some, Entry::position);
    if (some.size() <= LEAF || box.isPoint()) {
      made.add(Block.write(box, entries, address, encode(withoutRepeats(some))));
      return;
    }
    long next = address;
    for (Box half : box.halves(Reach.EVEN)) {
      List<Entry> within = some.stream().filter(entry -> half.contains(entry.position())).toList();
      cut(within, next, made);
      next += (long) within.size() * Entry.BYTES;
    }
  }

  // Entries at one position share a leaf.
  private List<Entry> withoutRepeats(List<Entry> leaf) {
    if (onRepeat == null) {
      return leaf;
    }
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : leaf.stream().sorted(Entry.CANONICAL).toList()) {
      if (kept.isEmpty() || Entry.CANONICAL.compare(kept.get(kept.size() - 1), entry) != 0) {
        kept.add(entry);
      } else {
        onRepeat.accept(entry);
      }
    }
    return kept;
  }

  private static ByteBuffer encode(List<Entry> some) {
    ByteBuffer bytes = ScratchFile.buffer(some.size() * Entry.BYTES);
    some.forEach(entry -> entry.writeTo(bytes));
    return bytes.flip();
  }

  private static List<Entry> decode(ByteBuffer bytes) {
    List<Entry> some = new ArrayList<>(bytes.remaining() / Entry.BYTES);
    while (bytes.hasRemaining()) {
      some.add(Entry.readFrom(bytes));
    }
    return some;
  }
}
