package oct.method.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import oct.device.Workers;
import oct.survey.Position;

/**
 * Nodes or targets that lie close together and are worked at once, so that memory follows the batch
 * and not the tile. The cuts depend on positions alone, never on the machine.
 *
 * @param members the nodes or targets
 * @param sources the numbers of the traces or stacks that any of them can reach, ascending
 */
record NodeBatch(List<Member> members, int[] sources) {
  private static final int MOST_MEMBERS = 512;
  private static final int MOST_LINKS = 1 << 20;
  private static final int MOST_FLOATS = 1 << 24;

  /** A node or target, by its index in the tile, with what it can reach. */
  record Member(int index, Position position, SourcesInReach.Links links) {}

  /** Where a source stands among the batch's. */
  int slotOf(int source) {
    return Arrays.binarySearch(sources, source);
  }

  /** Visits the batches in turn. A centre that reaches nothing is in none. */
  static void forEach(
      List<Position> centres,
      SourcesInReach sources,
      int floatsPerSource,
      Workers workers,
      Consumer<NodeBatch> visitor) {
    var all =
        IntStream.range(0, centres.size())
            .mapToObj(i -> new Member(i, centres.get(i), SourcesInReach.Links.NONE))
            .toList();
    for (List<Member> group : groups(all)) {
      List<Member> linked =
          workers.map(
              group.size(),
              i -> {
                Member member = group.get(i);
                return new Member(member.index, member.position, sources.around(member.position));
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
            && reached.cardinality() > 2L * links.getMax();
    if (members.size() > 1 && (links.getSum() > MOST_LINKS || tooManySources)) {
      halves(members).forEach(half -> visit(half, floatsPerSource, visitor));
    } else if (!members.isEmpty()) {
      visitor.accept(new NodeBatch(members, reached.stream().toArray()));
    }
  }

  /** Cuts across the widest of the four dimensions. */
  private static List<List<Member>> halves(List<Member> members) {
    List<ToDoubleFunction<Member>> axes =
        List.of(
            m -> m.position.midpoint().x(),
            m -> m.position.midpoint().y(),
            m -> m.position.halfOffset().x(),
            m -> m.position.halfOffset().y());
    var widest =
        axes.stream().max(Comparator.comparingDouble(a -> width(members, a))).orElseThrow();
    var sorted = members.stream().sorted(Comparator.comparingDouble(widest)).toList();
    int middle = sorted.size() / 2;
    return List.of(sorted.subList(0, middle), sorted.subList(middle, sorted.size()));
  }

  private static double width(List<Member> members, ToDoubleFunction<Member> axis) {
    var range = members.stream().mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
