package oct.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.device.Engine;
import oct.predictor.Attribute;
import oct.predictor.Gather;
import oct.predictor.Gather.Recorded;
import oct.predictor.Guide;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.spool.Halos;
import oct.spool.Recordings;
import oct.stored.Kind;
import oct.survey.Framework;
import oct.survey.Position;

/** One device's search of tile after tile. It keeps each result, and reads those that were kept. */
public final class Estimator {
  public static final String STAGE = "estimation";

  private final Engine engine;
  private final Method method;
  private final Guide guide;
  private final Halos<Recorded> halos;
  private final Checkpoints checkpoints;

  public Estimator(
      Engine engine, Method method, Guide guide, Recordings data, Checkpoints checkpoints) {
    this.engine = engine;
    this.method = method;
    this.guide = guide;
    this.halos = data.halos(method::searchReach);
    this.checkpoints = checkpoints;
  }

  /** The checkpoints of the tiles of that parameter dataset. */
  public static Checkpoints tilesOf(Checkpoints stage, Framework parameters) {
    return stage.keyed(Kind.identityOf(parameters));
  }

  public List<NodeEvents> estimate(Tile<Node> tile) {
    List<Position> places = tile.map(Node::position).members();
    Optional<List<float[]>> kept = checkpoints.tile(tile.number(), places);
    if (kept.isPresent()) {
      return decode(tile.members(), kept.get().iterator());
    }
    List<NodeEvents> events =
        halos.work(
            tile.members(),
            new Halos.Step<>(
                Node::position,
                (traces, nodes) -> engine.estimate(method, new Gather(traces, guide), nodes),
                node -> new NodeEvents(node, List.of())));
    checkpoints.keepTile(tile.number(), places, encode(events));
    return events;
  }

  private List<float[]> encode(List<NodeEvents> events) {
    List<float[]> rows = new ArrayList<>();
    for (NodeEvents node : events) {
      rows.add(new float[] {node.tracks().size()});
      for (NodeEvents.Track track : node.tracks()) {
        method.attributes().forEach(attribute -> rows.add(track.get(attribute)));
      }
    }
    return rows;
  }

  private List<NodeEvents> decode(List<Node> nodes, Iterator<float[]> rows) {
    List<NodeEvents> events = new ArrayList<>();
    for (Node node : nodes) {
      List<NodeEvents.Track> tracks = new ArrayList<>();
      for (int left = (int) rows.next()[0]; left > 0; left--) {
        Map<Attribute, float[]> track = new EnumMap<>(Attribute.class);
        method.attributes().forEach(attribute -> track.put(attribute, rows.next()));
        tracks.add(new NodeEvents.Track(track));
      }
      events.add(new NodeEvents(node, tracks));
    }
    return events;
  }
}
