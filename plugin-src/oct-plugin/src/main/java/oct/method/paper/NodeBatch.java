package oct.method.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import oct.device.Workers;
import oct.spool.Tiling;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * Nodes or targets that lie close together and are worked at once, so that memory follows the batch
 * and not the tile. A block of nodes is parted only where it is too large by itself, so never by
 * its company.
 *
 * @param members the nodes or targets
 * @param sources the numbers of the traces or stacks that any of them can reach, ascending
 */
record NodeBatch(List<Member> members, int[] sources) {
  private static final int MOST_MEMBERS = 512;
  private static final int MOST_LINKS = 1 << 20;
  private static final int MOST_FLOATS = 1 << 24;

  /** The leaders of centres that trade nothing, and may be parted anywhere. */
  static final IntFunction<Position> UNLED = centre -> new Position(Vector2.ZERO, Vector2.ZERO);

  /** A node or target, by its index in the tile, with what it can reach. */
  record Member(int index, Position position, Position leader, SourcesInReach.Links links) {}

  /** Where a source stands among the batch's. */
  int slotOf(int source) {
    return Arrays.binarySearch(sources, source);
  }

  /** Visits the batches in turn. A centre that reaches nothing is in none. */
  static void forEach(
      List<Position> centres,
      IntFunction<Position> leaders,
      SourcesInReach sources,
      int floatsPerSource,
      Workers workers,
      Consumer<NodeBatch> visitor) {
    var all =
        IntStream.range(0, centres.size())
            .mapToObj(
                i -> new Member(i, centres.get(i), leaders.apply(i), SourcesInReach.Links.NONE))
            .toList();
    for (List<Member> group : groups(all)) {
      List<Member> linked =
          workers.map(
              group.size(),
              i -> {
                Member member = group.get(i);
                return new Member(
                    member.index, member.position, member.leader, sources.around(member.position));
              });
      visit(linked.stream().filter(m -> m.links.count() > 0).toList(), floatsPerSource, visitor);
    }
  }

  private static List<List<Member>> groups(List<Member> members) {
    if (members.size() <= MOST_MEMBERS) {
      return List.of(members);
    }
    List<List<Member>> groups = new ArrayList<>();
    halves(members).forEach(half -> groups.addAll(groups(half)));
    return groups;
  }

  private static void visit(
      List<Member> members, int floatsPerSource, Consumer<NodeBatch> visitor) {
    var reached = new BitSet();
    members.forEach(m -> Arrays.stream(m.links.sources()).forEach(reached::set));
    var links = members.stream().mapToInt(m -> m.links.count()).summaryStatistics();
    // Halving saves little once the members share most of their sources.
    boolean tooManySources =
        (long) reached.cardinality() * floatsPerSource > MOST_FLOATS
            && (reached.cardinality() > 2L * links.getMax() || hasSeveralBlocks(members));
    if (members.size() > 1 && (links.getSum() > MOST_LINKS || tooManySources)) {
      halves(members).forEach(half -> visit(half, floatsPerSource, visitor));
    } else if (!members.isEmpty()) {
      visitor.accept(new NodeBatch(members, reached.stream().toArray()));
    }
  }

  private static boolean hasSeveralBlocks(List<Member> members) {
    return Tiling.canSplit(members, Member::leader, Reach.EVEN);
  }

  /** Each half keeps the order of the tile, so that a block's members keep theirs. */
  private static List<List<Member>> halves(List<Member> members) {
    return Tiling.split(
            members,
            hasSeveralBlocks(members) ? Member::leader : Member::position,
            Reach.EVEN,
            members.size() / 2)
        .stream()
        .map(half -> half.stream().sorted(Comparator.comparingInt(Member::index)).toList())
        .toList();
  }
}
