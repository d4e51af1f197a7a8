package oct.plan;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import oct.method.events.Lattice;
import oct.method.events.LatticeMethod;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.spool.Tiling;
import oct.stored.ParameterFormat.Shape;
import oct.survey.Header;
import oct.survey.Position;
import oct.targets.OutputHeaders;

/** The nodes of a job, in tiles: the one place where they are made from the targets. */
public final class Nodes {
  /** The paper's search trades events within a neighbourhood of 16 by 16. */
  private static final int MOST_IN_A_TILE = 256;

  private static final long MOST_BYTES_OF_A_TILE = 32L << 20;

  /** A node, and the line and bin numbers that it has. */
  public record Labelled(Node node, Header labels) {}

  private final Spool places;
  private final Tiling tiling;
  private final Shape shape;

  /** The nodes that serve the targets, at those positions that pass the test. */
  public Nodes(Method method, Spool targets, Predicate<Position> isWanted, Scratch scratch) {
    places = placesOf(method, targets, isWanted, scratch);
    tiling = new Tiling(places, method.searchReach(0), tileSize(method));
    LongSummaryStatistics sizes = distinct().mapToLong(List::size).summaryStatistics();
    shape = new Shape(sizes.getSum(), (int) Math.max(0, sizes.getMax()), sizes.getCount());
  }

  // The paper's method has a node at every target. A record holds the node's labels, or nothing.
  private static Spool placesOf(
      Method method, Spool targets, Predicate<Position> isWanted, Scratch scratch) {
    Spool nodes = new Spool(scratch);
    if (method instanceof LatticeMethod lattice) {
      Lattice.nodes(
              lattice, visitor -> targets.forEach(target -> visitor.accept(target.position())))
          .stream()
          .filter(isWanted)
          .forEach(node -> nodes.add(node, nodes.size(), ByteBuffer.allocate(0)));
    } else {
      targets.forEach(
          target -> {
            if (isWanted.test(target.position())) {
              nodes.add(target.position(), target.number(), targets.read(target));
            }
          });
    }
    return nodes;
  }

  private static int tileSize(Method method) {
    long events = (long) method.events() * method.attributes().size() * method.eventTimes().count();
    long stack = (1L + method.detailRows()) * method.time().count();
    long fitting = MOST_BYTES_OF_A_TILE / (Float.BYTES * (events + stack));
    return (int) Math.max(1, Math.min(MOST_IN_A_TILE, fitting));
  }

  public Shape shape() {
    return shape;
  }

  public Tiling tiling() {
    return tiling;
  }

  /** A hash of the nodes' positions and labels. */
  public long digest() {
    return places.digest();
  }

  /** The tiles in order. Each starts at a multiple of the largest tile's size. */
  public Stream<List<Labelled>> tiles() {
    Iterator<Long> first = Stream.iterate(0L, number -> number + shape.nodesPerTile()).iterator();
    return distinct().map(tile -> numbered(tile, first.next()));
  }

  private List<Labelled> numbered(List<Entry> tile, long first) {
    List<Labelled> nodes = new ArrayList<>();
    for (Entry place : tile) {
      Header labels = new Header(OutputHeaders.LABELS);
      places.read(place).get(labels.bytes(), 0, place.length());
      nodes.add(new Labelled(new Node(first + nodes.size(), place.position()), labels));
    }
    return nodes;
  }

  // Targets at one position, such as the zero offset of each azimuth, share a node.
  private Stream<List<Entry>> distinct() {
    return tiling
        .tiles()
        .map(
            tile -> {
              Set<Position> seen = new HashSet<>();
              return tile.stream().filter(place -> seen.add(place.position())).toList();
            });
  }
}
