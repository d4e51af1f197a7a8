package oct.report.evidence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import oct.method.paper.PaperMethod;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.predictor.NodeEvents.Track;
import oct.report.evidence.Bins.Bin;
import oct.stored.ParameterDataset;
import oct.stored.ParameterDataset.Stored;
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
    Method method = parameters.settings().method();
    double offset = selection.sectionOffsets().get(0);
    selection
        .lines()
        .forEach(l -> l.bins().forEach(bin -> places.put(bin, selection.positionAt(bin, offset))));
    halfOffset = Math.abs(offset) / 2;
    Reach spread = method.spreadReach(halfOffset);
    // The paper's nodes are the output traces, so a bin must not borrow those of another.
    BinGrid grid = selection.bins().grid();
    double bin = grid.alongInline().plus(grid.acrossInline()).length() / 2;
    reach = method instanceof PaperMethod ? new Reach(bin, spread.halfOffset()) : spread;
  }

  /** Takes note of a node that has events. */
  void offer(Node node) {
    Position at = node.position();
    if (Math.abs(at.halfOffset().length() - halfOffset) > reach.halfOffset()) {
      return;
    }
    places.forEach(
        (bin, wanted) -> {
          if (reach.joins(at, wanted)) {
            double share =
                Math.min(reach.squaredShare(at, wanted), reach.squaredShare(at.mirrored(), wanted));
            nearest.merge(
                bin, new Choice(node.number(), share), (a, b) -> b.share < a.share ? b : a);
          }
        });
  }

  /** The events of each bin that has a node in reach, once all the nodes were offered. */
  Map<Bin, List<Track>> tracks() {
    Map<Long, List<Track>> ofNodes = new HashMap<>();
    StoredNodes.forEachTile(
        parameters,
        nearest.values().stream().map(Choice::node).collect(Collectors.toSet()),
        tile ->
            tile.stream()
                .map(Stored::events)
                .forEach(events -> ofNodes.put(events.node().number(), events.tracks())));
    Map<Bin, List<Track>> ofBins = new HashMap<>();
    nearest.forEach((bin, choice) -> ofBins.put(bin, ofNodes.getOrDefault(choice.node, List.of())));
    return ofBins;
  }
}
