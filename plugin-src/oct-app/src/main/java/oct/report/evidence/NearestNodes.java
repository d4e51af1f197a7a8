package oct.report.evidence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import oct.predictor.NodeEvents.Track;
import oct.predictor.Predictor;
import oct.report.evidence.Bins.Bin;
import oct.stored.ParameterDataset;
import oct.survey.BinGrid;
import oct.survey.Position;
import oct.survey.Reach;

/** Finds, for each bin of the lines, the stored node that is nearest to it at the near offset. */
final class NearestNodes {
  private record Choice(long node, double share) {}

  private final ParameterDataset parameters;
  private final Reach reach;
  private final double halfOffset;
  private final Map<Bin, Position> places = new HashMap<>();
  private final Map<Bin, Choice> nearest = new HashMap<>();

  NearestNodes(Selection selection, ParameterDataset parameters) {
    this.parameters = parameters;
    Predictor<?> predictor = parameters.settings().predictor();
    double offset = selection.sectionOffsets().get(0);
    selection
        .lines()
        .forEach(l -> l.bins().forEach(bin -> places.put(bin, selection.positionAt(bin, offset))));
    halfOffset = Math.abs(offset) / 2;
    Reach spread = predictor.spreadReach();
    // Where the nodes are the output traces, a bin must not borrow those of another.
    BinGrid grid = selection.bins().grid();
    double bin = grid.alongInline().plus(grid.acrossInline()).length() / 2;
    reach = predictor.isCoarse() ? spread : new Reach(bin, spread.halfOffset());
  }

  /** Takes note of a node that has events. */
  void offer(Position at, long number) {
    if (Math.abs(at.halfOffset().length() - halfOffset) > reach.halfOffset()) {
      return;
    }
    places.forEach(
        (bin, wanted) -> {
          if (reach.joins(at, wanted)) {
            double share = reach.squaredShareEitherWay(at, wanted);
            nearest.merge(bin, new Choice(number, share), (a, b) -> b.share < a.share ? b : a);
          }
        });
  }

  /** The events of each bin that has a node in reach, once all the nodes were offered. */
  Map<Bin, List<Track>> tracks() {
    Map<Long, List<Track>> ofNodes = new HashMap<>();
    StoredNodes.forEachTile(
        parameters,
        nearest.values().stream().map(Choice::node).collect(Collectors.toSet()),
        tile -> tile.forEach(node -> ofNodes.put(node.number(), node.events().tracks())));
    Map<Bin, List<Track>> ofBins = new HashMap<>();
    nearest.forEach((bin, choice) -> ofBins.put(bin, ofNodes.getOrDefault(choice.node, List.of())));
    return ofBins;
  }
}
