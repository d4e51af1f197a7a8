package oct.plan;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.predictor.Node;
import oct.predictor.Predictor;
import oct.spool.Entry;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.spool.Tiling;
import oct.stored.ParameterFormat.Shape;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;

/** The nodes or targets of a pass, cut into tiles once, so that any process can read any tile. */
final class Tiles {
  private static final int NODES_IN_A_TILE = 256;
  private static final long BYTES_OF_A_TILE = 32L << 20;
  private static final int TARGETS_IN_A_TILE = 1024;
  static final int PLACE_BYTES = Long.BYTES + 8 * Double.BYTES + OutputHeaders.LABELS.bytes();

  /** A node, and the line and bin numbers that it has. A target is stored as a node too. */
  record Place(Node node, Header labels) {}

  /** One record for each tile, filed with its number as x. */
  private final Spool spool;

  private long places;
  private int largest;

  Tiles(Spool spool) {
    this.spool = spool;
  }

  /** Adds the targets, each with its number in the output. */
  Tiles ofTargets(Spool targets, Reach reach) {
    Header none = new Header(OutputHeaders.LABELS);
    Tiling.forEachTile(
        targets,
        reach,
        TARGETS_IN_A_TILE,
        tile ->
            add(
                tile.stream()
                    .map(
                        target ->
                            new Place(
                                new Node(target.number(), target.position(), target.position()),
                                none))
                    .toList()));
    return this;
  }

  /** Adds the nodes. Their numbers and blocks are fixed first, and no tile parts a block. */
  Tiles ofNodes(Spool nodes, Predictor<?> predictor) {
    return ofNodes(nodes, predictor, nodesInATile(predictor));
  }

  Tiles ofNodes(Spool nodes, Predictor<?> predictor, int size) {
    Reach reach = predictor.searchReach();
    Function<Place, Position> leader = place -> place.node.leader();
    Tiling.forEachRegion(
        nodes,
        reach,
        region ->
            Tiling.cut(
                    placesOf(region, nodes, predictor),
                    leader,
                    reach,
                    size,
                    part -> part.size() <= size || !Tiling.canSplit(part, leader, reach))
                .forEach(
                    tile ->
                        add(
                            tile.stream()
                                .sorted(Comparator.comparingLong(place -> place.node.number()))
                                .toList())));
    return this;
  }

  /**
   * Adds the nodes as checkpoints of format version 1 had them: tiles first, and blocks in those.
   */
  Tiles ofNodesInVersionOne(Spool nodes, Predictor<?> predictor) {
    Tiling.forEachTile(
        nodes,
        predictor.searchReach(),
        nodesInATile(predictor),
        tile -> add(placesOf(tile, nodes, predictor)));
    return this;
  }

  private static int nodesInATile(Predictor<?> predictor) {
    long events = (long) predictor.tracks().traces() * predictor.tracks().times().count();
    long stack = (1L + predictor.codec().mostRows()) * predictor.time().count();
    return (int)
        Math.max(1, Math.min(NODES_IN_A_TILE, BYTES_OF_A_TILE / (Float.BYTES * (events + stack))));
  }

  // Targets at one position, such as the zero offset of each azimuth, share a node.
  private List<Place> placesOf(List<Entry> entries, Spool nodes, Predictor<?> predictor) {
    Set<Position> seen = new HashSet<>();
    List<Entry> distinct = entries.stream().filter(entry -> seen.add(entry.position())).toList();
    List<Node> numbered =
        Node.at(distinct.stream().map(Entry::position).toList(), places, predictor);
    return IntStream.range(0, distinct.size())
        .mapToObj(i -> new Place(numbered.get(i), labelsIn(nodes.read(distinct.get(i)))))
        .toList();
  }

  long count() {
    return spool.size();
  }

  /** Of what this process added. */
  Shape shape() {
    return new Shape(places, largest, count());
  }

  List<Place> get(long tile) {
    ByteBuffer bytes = spool.read(spool.near(List.of(filedAt(tile)), new Reach(0.5, 0.5)).get(0));
    List<Place> members = new ArrayList<>();
    while (bytes.hasRemaining()) {
      members.add(
          new Place(new Node(bytes.getLong(), position(bytes), position(bytes)), labelsIn(bytes)));
    }
    return members;
  }

  private void add(List<Place> tile) {
    ByteBuffer bytes = ScratchFile.buffer(tile.size() * PLACE_BYTES);
    for (Place place : tile) {
      bytes.putLong(place.node.number());
      for (Position at : List.of(place.node.position(), place.node.leader())) {
        bytes
            .putDouble(at.midpoint().x())
            .putDouble(at.midpoint().y())
            .putDouble(at.halfOffset().x())
            .putDouble(at.halfOffset().y());
      }
      bytes.put(place.labels.bytes());
    }
    spool.add(filedAt(count()), count(), bytes.flip());
    places += tile.size();
    largest = Math.max(largest, tile.size());
  }

  private static Position filedAt(long tile) {
    return new Position(new Vector2((double) tile, 0), Vector2.ZERO);
  }

  private static Position position(ByteBuffer bytes) {
    return new Position(
        new Vector2(bytes.getDouble(), bytes.getDouble()),
        new Vector2(bytes.getDouble(), bytes.getDouble()));
  }

  /** The next labels, or blank ones where there are none. */
  private static Header labelsIn(ByteBuffer bytes) {
    Header labels = new Header(OutputHeaders.LABELS);
    bytes.get(labels.bytes(), 0, Math.min(bytes.remaining(), labels.bytes().length));
    return labels;
  }
}
