package oct.report.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import oct.BadInputException;
import oct.device.Engine;
import oct.device.Engines;
import oct.flow.FlowListener;
import oct.flow.Parameters;
import oct.modules.velocity.VelocityExport;
import oct.plan.Workspace;
import oct.predictor.Settings;
import oct.qc.Reservoir;
import oct.spool.Scratch;
import oct.stored.ParameterDataset;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;

/** Makes the passes over the datasets, each of which needs what those before it have found. */
final class Gatherer {
  private static final int TRACES_FOR_THE_GAIN = 300;
  private static final int TRACES_OF_THE_PILOT = 100;
  private static final int TILES_FOR_VELOCITIES = 32;

  private final Parameters options;
  private final FlowListener listener;
  private final BeforeAfter<DatasetScan> sources;
  private final Optional<ParameterDataset> parameters;
  private final Optional<Settings> settings;
  private final Selection selection;
  private final DisplayGain gain;
  private final Optional<Kinship> kinship;

  /** Makes the first pass, over the headers. */
  Gatherer(ReportDatasets datasets, Parameters options, FlowListener listener) {
    this.options = options;
    this.listener = listener;
    sources = datasets.scans(listener);
    parameters = datasets.parameters();
    settings = datasets.settings(options);
    HeaderSample sample = HeaderSample.of(sources.before(), sources.after());
    kinship =
        Optional.of(sample)
            .filter(any -> !datasets.areOfOneJob())
            .map(known -> new Kinship(sources.map(DatasetScan::file), known));
    Framework output = sources.after().reader().framework();
    selection =
        new Selection(output, sample, parameters.flatMap(stored -> Binning.of(stored.framework())));
    Vector2 focus = selection.bins().centre(selection.focus());
    List<Recorded> near = sources.before().tracesNear(focus, sample.central(), TRACES_FOR_THE_GAIN);
    gain = new DisplayGain(near.stream().map(Recorded::samples).toList(), selection.time());
  }

  /** Makes the pass over the nodes, and then the one over the traces. */
  Evidence gather(Scratch scratch) {
    Optional<NearestNodes> nearest = parameters.map(stored -> new NearestNodes(selection, stored));
    Optional<Rebuilder> rebuilder =
        parameters.map(stored -> new Rebuilder(selection, stored, settings.orElseThrow(), scratch));
    ObjLongConsumer<Position> offer =
        (node, number) -> {
          nearest.ifPresent(nodes -> nodes.offer(node, number));
          rebuilder.ifPresent(traces -> traces.offer(node, number));
        };
    StackRecipe recipe =
        recipe(parameters.map(stored -> visitNodes(stored, offer)).orElse(List.of()));

    BeforeAfter<ShownTraces> traces =
        sources.map(unused -> new ShownTraces(selection, gain, recipe));
    BeforeAfter<CoverageCounts> counts = sources.map(unused -> new CoverageCounts(selection));
    Support support = new Support(selection, parameters.filter(Gatherer::isOnAGrid).isPresent());
    List<DatasetScan.Tap> taps = new ArrayList<>(List.of(traces.before()));
    List<DatasetScan.Tap> later = new ArrayList<>(List.of(traces.after()));
    rebuilder.ifPresent(taps::add);
    kinship
        .map(Kinship::taps)
        .ifPresent(
            both -> {
              taps.add(both.before());
              later.add(both.after());
            });
    sources.before().pour(counts.before()::add, taps);
    BiConsumer<Position, Header> counted = counts.after()::add;
    sources.after().pour(counted.andThen(support::add), later);
    kinship.ifPresent(Kinship::requireLikeness);

    return new Evidence(
        selection,
        parameters,
        settings,
        gain,
        velocities(),
        recipe,
        counts,
        traces,
        support,
        nearest.map(NearestNodes::tracks).orElse(Map.of()),
        rebuilder.map(this::rebuild).orElse(List.of()));
  }

  /** The range of the velocity spectra. One that was narrow is widened, so that peaks show. */
  private VelocityRange velocities() {
    LengthUnit unit = sources.after().reader().framework().unit();
    return options
        .numbers("velocity")
        .map(range -> new VelocityRange(range[0], range[1]))
        .or(() -> settings.map(known -> known.predictor().tracks().velocities()))
        .map(
            r ->
                r.fastest() > 1.2 * r.slowest()
                    ? r
                    : new VelocityRange(0.8 * r.slowest(), 1.2 * r.fastest()))
        .orElseGet(() -> VelocitySpectrum.usualRange(unit));
  }

  private StackRecipe recipe(List<Long> tiles) {
    List<Recorded> pilot =
        sources
            .after()
            .tracesNear(
                selection.bins().centre(selection.focus()),
                selection.sample().regular().kept(),
                TRACES_OF_THE_PILOT)
            .stream()
            .map(trace -> new Recorded(trace.position(), gain.apply(trace.samples())))
            .toList();
    Optional<VelocityField> estimated = parameters.flatMap(stored -> fieldOf(stored, tiles));
    if (estimated.isPresent()) {
      return new StackRecipe(
          selection, estimated.get(), "fitted to the estimated parameters", pilot);
    }
    VelocityFunction picks = new VelocitySpectrum(pilot, selection.time(), velocities()).picks();
    return new StackRecipe(
        selection, VelocityField.uniform(picks), "picked from one spectrum of the result", pilot);
  }

  private Optional<VelocityField> fieldOf(ParameterDataset stored, List<Long> tiles) {
    Vector2 forward = Vector2.towards(selection.offsets().azimuths().get(0));
    try {
      return Optional.of(VelocityExport.stackingField(stored, tiles, forward));
    } catch (BadInputException nothingCoherent) {
      return Optional.empty();
    }
  }

  /** Shows every node to a visitor, and gives a sample of the tiles under the stacks. */
  private List<Long> visitNodes(ParameterDataset stored, ObjLongConsumer<Position> visitor) {
    Set<Long> tiles = new TreeSet<>();
    StoredNodes.forEach(
        stored,
        listener,
        (node, number) -> {
          visitor.accept(node, number);
          if (stored.tiles() <= TILES_FOR_VELOCITIES || selection.isShown(node)) {
            tiles.add(number / stored.framework().framesPerVolume());
          }
        });
    Reservoir<Long> sample = new Reservoir<>(TILES_FOR_VELOCITIES);
    tiles.forEach(sample::add);
    return sample.kept();
  }

  private static boolean isOnAGrid(ParameterDataset parameters) {
    return parameters.framework().attachments().isEmpty();
  }

  private List<RebuiltTrace> rebuild(Rebuilder rebuilder) {
    try (Engine engine = Engines.open(Workspace.wishOf(options))) {
      return rebuilder.run(engine);
    }
  }
}
