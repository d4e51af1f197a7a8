package oct.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import oct.device.Engine;
import oct.plan.Tiles.Place;
import oct.predictor.Attribute;
import oct.predictor.Gather;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeEvents.Track;
import oct.predictor.Predictor;
import oct.spool.Halos;
import oct.survey.Recorded;

/** The search for the events at the nodes. */
record EstimationPass(
    Predictor<?> predictor, Guide guide, Flattened data, Tiles nodes, Checkpoints checkpoints)
    implements NodePass<NodeEvents> {
  @Override
  public String words() {
    return "Estimating";
  }

  @Override
  public Function<List<Place>, List<NodeEvents>> workerOn(Engine engine) {
    Halos<Recorded> halos = data.halos(predictor.searchReach(), engine);
    return tile ->
        halos.work(
            tile.stream().map(Place::node).toList(),
            new Halos.Step<>(
                Node::position,
                Node::leader,
                (traces, some) -> predictor.estimate(engine, new Gather(traces, guide), some),
                node -> new NodeEvents(node.position(), List.of())));
  }

  @Override
  public boolean isDead(NodeEvents events) {
    return events.tracks().isEmpty();
  }

  @Override
  public List<float[]> encode(Tile<Place> tile, List<NodeEvents> events) {
    List<Attribute> attributes = predictor.tracks().attributes();
    List<float[]> rows = new ArrayList<>();
    for (NodeEvents node : events) {
      rows.add(new float[] {node.tracks().size()});
      node.tracks()
          .forEach(track -> attributes.forEach(attribute -> rows.add(track.get(attribute))));
    }
    return rows;
  }

  @Override
  public Optional<List<NodeEvents>> decode(Tile<Place> tile, List<float[]> kept) {
    List<Attribute> attributes = predictor.tracks().attributes();
    Iterator<float[]> rows = kept.iterator();
    List<NodeEvents> events = new ArrayList<>();
    for (Place place : tile.members()) {
      List<Track> tracks = new ArrayList<>();
      for (int left = (int) rows.next()[0]; left > 0; left--) {
        Map<Attribute, float[]> track = new EnumMap<>(Attribute.class);
        attributes.forEach(attribute -> track.put(attribute, rows.next()));
        tracks.add(new Track(track));
      }
      events.add(new NodeEvents(positionOf(place), tracks));
    }
    return Optional.of(events);
  }
}
