package oct.plan;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import oct.carried.CarriedWords;
import oct.dataset.format.Carried;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Reviser;
import oct.flow.Volume;
import oct.plan.ModuleJob.Resources;
import oct.predictor.BlindScore;
import oct.predictor.Judgement;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.OutputTraces;
import oct.spool.Spool;
import oct.stored.Kind;
import oct.stored.ParameterDataset;
import oct.stored.Stacks;
import oct.surface.FaultyStations;
import oct.surface.HeaderStatics;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Trace;
import oct.targets.OutputGeometry;
import oct.targets.OutputVolumes;
import oct.targets.Targets;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the stacks of all nodes, predicts the targets from them, and passes those on in order.
 */
public final class SpreadJob implements ModuleJob {
  static final String STACKS = "stacks";
  static final String TARGETS = "targets";
  static final String PARAMETERS = "parameters";

  private final Resources own;
  private final ModuleContext context;
  private final ParameterDataset parameters;
  private final Targets targets;
  private final Checkpoints checkpoints;
  private final Handover handover;
  private final Settings settings;

  private final Stacks stacks;
  private final Finishing finishing;
  private final Optional<Difference> difference;
  private final Residuals residuals;
  private final Loop loop;
  private @Nullable OutputTraces traces;
  private Framework framework;

  /** The settings, with the score of the stack as it was made. */
  private @Nullable Settings tested;

  private long count;
  private Consumer<List<Trace>> carrier = any -> {};
  private Iterator<List<Frame>> volumes = Collections.emptyIterator();

  public SpreadJob(Resources own) {
    this.own = own;
    context = own.context();
    parameters = new ParameterDataset(context.parameters());
    own.scratch().onClose(parameters::close);
    targets = parameters.targets(context.parameters());
    own.scratch().onClose(targets::close);
    checkpoints = own.workspace().checkpoints(Plan.SPREAD);
    handover = own.workspace().handoverOf(Plan.SPREAD);
    settings = settings(context, parameters);
    framework = framework(targets, settings, parameters);
    finishing = new Finishing(parameters, settings, framework);
    Optional<RecordedData> recorded =
        context
            .parameters()
            .text(Difference.RECORDED)
            .map(any -> new RecordedData(context.parameters(), Difference.RECORDED, framework));
    recorded.ifPresent(data -> own.scratch().onClose(data::close));
    difference = recorded.map(data -> new Difference(context.parameters(), data.framework()));
    difference.ifPresent(file -> own.scratch().onClose(file::close));
    residuals =
        recorded
            .map(this::residualsOf)
            .orElse(
                (frame, some, computed) ->
                    IntStream.range(0, some.size())
                        .mapToObj(
                            i -> finishing.trace(some.get(i), finishing.judge(computed.get(i))))
                        .toList());
    stacks = new Stacks(parameters, handover.spool(STACKS, own.scratch()));
    own.workspace().foresee(Sizes.ofOutput(targets.framework(), targets.leastCount()));
    loop =
        own.loop()
            .reduction(Plan.GATHERING, stacks::requireComplete)
            .pass(Plan.SPREAD, this::open, (tile, kept) -> {})
            .reduction(Plan.OUTPUT, this::readBack);
  }

  /** Those that the input was stacked with, and what the module's parameters override. */
  public static Settings settings(ModuleContext context, ParameterDataset parameters) {
    return Stacks.settingsOf(context.input(), parameters).forSpread(context.parameters());
  }

  /** That of the output. */
  public static Framework framework(
      Targets targets, Settings settings, ParameterDataset parameters) {
    Framework bare = targets.framework();
    Notes notes = settings.notes().putAll(targets.notes());
    parameters
        .notes()
        .text(HeaderStatics.NAME)
        .ifPresent(state -> notes.put(HeaderStatics.NAME, state));
    Optional.of(parameters.surface().faults().text())
        .filter(text -> !text.isEmpty())
        .ifPresent(text -> notes.put(FaultyStations.NOTE, text));
    // A template keeps the words that it has.
    CarriedWords carried =
        ShopHeaders.in(parameters).only(word -> !bare.headers().has(word.name()));
    Map<String, String> properties = new HashMap<>(notes.putAll(carried.notes()).properties());
    Carried.TEXT_HEADER
        .in(parameters.framework())
        .ifPresent(cards -> properties.put(Carried.TEXT_HEADER.key(), cards));
    return new Framework(
        bare.time(),
        bare.axes(),
        bare.headers().with(parameters.ground().fields()).with(carried.all()),
        bare.unit(),
        bare.binGrid(),
        properties,
        bare.attachments());
  }

  private Residuals residualsOf(RecordedData data) {
    double share = context.parameters().number(Difference.ADD_BACK).orElse(0.0) / 100;
    return Notes.in(framework.properties()).flag(OutputGeometry.LIKE_INPUT).orElse(false)
        ? new OwnResiduals(data, finishing, difference.orElseThrow(), share)
        : new NearResiduals(
            data, finishing, difference.orElseThrow(), share, parameters, settings, own);
  }

  @Override
  public void learn(Framework input) {
    if (tested == null) {
      Settings stacked =
          Stacks.settingsOf(context.input(), parameters).testedAs(input.properties());
      tested = stacked.forSpread(context.parameters());
      framework = framework(targets, tested, parameters);
      if (BlindScore.in(stacked.remarks()).isPresent()
          && BlindScore.in(tested.remarks()).isEmpty()) {
        Reviser.revise(
            context,
            BlindScore.LABEL,
            "none for Spread's own aperture; give that to the estimation to have it tested");
      }
    }
  }

  @Override
  public void collect(List<Frame> frames) {
    stacks.add(frames);
  }

  @Override
  public boolean fill(Volume output) {
    loop.finish();
    if (!volumes.hasNext()) {
      return false;
    }
    List<Frame> frames = volumes.next();
    frames.forEach(frame -> carrier.accept(frame.traces()));
    output.fill(framework, frames);
    return true;
  }

  private SpreadPass open() {
    context.report("Output geometry", targets.summary());
    context.report("Settings", settings.summary());
    Predictor<?> predictor = settings.predictor();
    Spool places = targets.spooled(own.scratch());
    count = places.size();
    residuals.addPlaces(places, at -> stacks.spool().hasAnyNear(at, predictor.spreadReach()));
    Provenance basis =
        new Provenance(checkpoints, own.devices())
            .with("the stack", stacks.spool())
            .with("the parameter dataset", Kind.identityOf(context.input()))
            .with("the output geometry", places);
    Optional<TargetDepths> depths = Optional.empty();
    if (predictor.tracks().hasDepths()) {
      depths =
          Optional.of(
              new TargetDepths(
                  handover.spool(TargetDepths.NAME, own.scratch()), parameters.ground()));
      depths.get().add(targets, finishing::header);
      basis.with("the output's depths", depths.get().own());
    }
    Map<String, String> provenance = basis.record();
    own.workspace()
        .foresee(
            Sizes.ofOutput(targets.framework(), places.size())
                .and(Sizes.ofWork(stacks.spool(), predictor, 0)));
    Tiles tiles =
        new Tiles(handover.spool(TARGETS, own.scratch()))
            .ofTargets(places, predictor.spreadReach());
    String key = provenance + ", " + settings.key();
    Map<String, String> notes = SharedPasses.notesOn(settings, key);
    notes.put(PARAMETERS, parameters.name());
    handover.make(tiles.count(), notes);
    traces = outputTraces(places.size(), predictor.time().count());
    return new SpreadPass(
        predictor, stacks, tiles, depths, Optional.of(traces), checkpoints.keyed(key));
  }

  private OutputTraces outputTraces(long all, int samples) {
    Optional<Path> kept = checkpoints.file("traces");
    if (kept.isEmpty()) {
      own.scratch().requireRoom((double) all * OutputTraces.bytes(samples), all + " output traces");
    }
    return new OutputTraces(
        kept.map(own.scratch()::kept).orElseGet(own.scratch()::file), all, samples);
  }

  private void readBack() {
    if (loop.progress().isAllDead()) {
      checkpoints.discard();
      throw OutputGeometry.misses(targets, stacks.spool(), "stacked nodes");
    }
    OutputTraces all = Objects.requireNonNull(traces);
    residuals.begin(all);
    carrier = ShopHeaders.carrier(parameters, framework, stacks.isOfOtherData(), own);
    volumes =
        new OutputVolumes(
            targets, all, count, residuals, done -> context.progress("Writing", done, count));
  }

  @Override
  public void report() {
    finishing.report(
        loop.progress(), Judgement.of(Objects.requireNonNullElse(tested, settings)), context);
    residuals.report(context);
    difference.ifPresent(file -> file.commit(context));
  }
}
