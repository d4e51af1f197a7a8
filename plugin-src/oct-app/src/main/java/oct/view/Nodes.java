package oct.view;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.flow.FlowListener;
import oct.flow.Parameters;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.qc.Reservoir;
import oct.report.evidence.Spot;
import oct.report.evidence.StoredNodes;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.stored.ParameterDataset;
import oct.survey.Extent;
import oct.survey.Framework;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;
import oct.targets.Targets;
import org.jspecify.annotations.Nullable;

/** The nodes of a parameter dataset, found by position. */
final class Nodes {
  final ParameterDataset parameters;
  private final Spool index;
  private @Nullable Sorting sorting;

  /** The scratch closes the dataset. */
  Nodes(Path file, Scratch scratch) {
    parameters = new ParameterDataset(file);
    scratch.onClose(parameters::close);
    index = new Spool(scratch);
    StoredNodes.forEach(
        parameters,
        FlowListener.NONE,
        (node, number) -> index.add(node, number, ByteBuffer.allocate(0)));
  }

  Predictor<?> predictor() {
    return parameters.settings().predictor();
  }

  /** That of the output which the parameters were estimated for. */
  Sorting sorting() {
    if (sorting == null) {
      try (Targets targets = parameters.targets(new Parameters(Map.of()))) {
        Reservoir<Spot> spots = new Reservoir<>(Atlas.SAMPLED);
        targets.forEach(
            (target, number) ->
                Atlas.spotOf(target.header(), 0)
                    .map(spot -> new Spot(spot.position(), 0, true, spot.lines()))
                    .ifPresent(spots::add));
        sorting = Sorting.of(targets.framework(), spots);
      }
    }
    return sorting;
  }

  /** The framework of traces on the time axis that they were estimated on, with no headers. */
  Framework blank() {
    return Framework.of(
        predictor().time(),
        parameters.framework().axes(),
        new HeaderLayout(List.of()),
        parameters.framework().unit());
  }

  Spool index() {
    return index;
  }

  /** For each place the events of the nearest node, if one reaches its midpoint. */
  List<Optional<NodeEvents>> nearest(List<Optional<Position>> places, boolean atAnyOffset) {
    Reach reach = predictor().spreadReach();
    Extent wanted = new Extent();
    places.forEach(place -> place.ifPresent(at -> wanted.include(at.midpoint())));
    Function<Vector2, Vector2> cellOf =
        at ->
            new Vector2(
                Math.floor(at.x() / reach.midpoint()) + 0.0,
                Math.floor(at.y() / reach.midpoint()) + 0.0);
    Map<Vector2, List<Entry>> cells = new HashMap<>();
    index.forEachAmong(
        box -> !wanted.isEmpty() && box.distanceTo(wanted) <= reach.midpoint(),
        node ->
            cells
                .computeIfAbsent(cellOf.apply(node.position().midpoint()), any -> new ArrayList<>())
                .add(node));
    Reach allowed =
        new Reach(reach.midpoint(), atAnyOffset ? Double.POSITIVE_INFINITY : reach.halfOffset());
    Map<Long, NodeEvents> read = new HashMap<>();
    return places.stream()
        .map(
            place ->
                place.flatMap(
                    at ->
                        IntStream.range(0, 9)
                            .mapToObj(
                                i ->
                                    cellOf
                                        .apply(at.midpoint())
                                        .plus(new Vector2(i % 3 - 1, Math.floorDiv(i, 3) - 1)))
                            .flatMap(cell -> cells.getOrDefault(cell, List.of()).stream())
                            .filter(node -> allowed.joins(node.position(), at))
                            .min(
                                Comparator.comparingDouble(
                                    node -> reach.squaredShareEitherWay(node.position(), at)))
                            .map(node -> read.computeIfAbsent(node.number(), parameters::events))))
        .toList();
  }
}
