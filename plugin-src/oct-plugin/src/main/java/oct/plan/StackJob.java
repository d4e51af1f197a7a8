package oct.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.carried.CarriedWords;
import oct.flow.Parameters;
import oct.flow.Reviser;
import oct.flow.Volume;
import oct.plan.ModuleJob.Resources;
import oct.predictor.BlindScore;
import oct.predictor.Judgement;
import oct.predictor.Settings;
import oct.spool.Recordings;
import oct.stored.Kind;
import oct.stored.ParameterDataset;
import oct.stored.ParameterDataset.Stored;
import oct.stored.StackFormat;
import oct.stored.StackRows;
import oct.surface.HeaderStatics;
import oct.survey.Appraisal;
import oct.survey.Frame;
import oct.targets.Targets;
import oct.tuning.Retest;

/** Fits the input along the events of a parameter dataset. */
public final class StackJob implements ModuleJob {
  private final Resources own;
  private final ParameterDataset parameters;
  private final Checkpoints checkpoints;
  private final Recordings data;
  private final Settings settings;

  private final Loop loop;
  private final CarriedWords carried;
  private Optional<Audit> audit = Optional.empty();
  private StackFormat format;
  private long digest;
  private List<Frame> ready = List.of();

  public StackJob(Resources own) {
    this.own = own;
    parameters = new ParameterDataset(own.context().parameters());
    own.scratch().onClose(parameters::close);
    checkpoints = own.workspace().checkpoints(Plan.STACK);
    data = own.workspace().input().recordings(own.scratch());
    settings = parameters.settings().forStack(own.context().parameters());
    carried = ShopHeaders.in(parameters);
    format = new StackFormat(parameters, settings);
    loop = own.loop().pass(Plan.STACK, this::open, this::passOn);
  }

  /** The checkpoints of the tiles that such a device makes from those parameters and data. */
  static Checkpoints tilesOf(
      Checkpoints pass, String parameters, Recordings data, Provenance provenance) {
    return pass.keyed(parameters, data.spool().digest(), provenance.device());
  }

  @Override
  public void collect(List<Frame> frames) {
    digest += carried.digest(frames);
    data.add(HeaderStatics.toFit(frames, parameters.notes(), own.context().input().time()));
  }

  @Override
  public boolean fill(Volume output) {
    if (!loop.advance()) {
      audit.ifPresent(
          check -> check.run(flattened(), own.devices().first(), own.context(), parameters.name()));
      audit = Optional.empty();
      return false;
    }
    if (loop.progress().isAllDead()) {
      checkpoints.discard();
      throw new BadInputException(
          "No node of "
              + parameters.name()
              + " has input traces within its apertures. Check that the parameters belong to this survey, or use larger apertures.");
    }
    output.fill(format.framework(), ready);
    return true;
  }

  private StackPass<Stored> open() {
    own.end(data);
    own.context().report("Settings", settings.summary());
    String identity = Kind.identityOf(parameters.framework());
    Provenance provenance =
        new Provenance(checkpoints, own.devices())
            .withInput(data.spool(), own.context().input())
            .with("the parameter dataset", identity);
    provenance.record();
    own.workspace().foresee(Sizes.ofWork(data.spool(), settings.predictor(), parameters.nodes()));
    if (BlindScore.in(settings.remarks()).isEmpty()
        && BlindScore.in(parameters.settings().remarks()).isPresent()) {
      format = new StackFormat(parameters, retested());
    }
    if (Audit.isCalledFor(parameters, data)) {
      audit = Optional.of(new Audit(settings.predictor(), parameters.nodes()));
    }
    return new StackPass<>(
        settings.predictor(),
        flattened(),
        parameters.tiles(),
        parameters::tile,
        Stored::events,
        tilesOf(checkpoints, identity, data, provenance));
  }

  private Settings retested() {
    try (Targets targets = parameters.targets(new Parameters(Map.of()))) {
      Settings tested =
          Retest.of(
              settings,
              data,
              parameters.surface(),
              targets.spooled(own.scratch()),
              own.devices().first(),
              own.context());
      Reviser.revise(own.context(), Appraisal.LABEL, Judgement.of(tested).words());
      return tested;
    }
  }

  private Flattened flattened() {
    return new Flattened(data, parameters.surface(), settings.predictor().time());
  }

  private void passOn(Tile<Stored> tile, List<StackRows> stacks) {
    audit.ifPresent(check -> tile.members().forEach(node -> check.offer(node.events())));
    // A prepared job does not read its input again, which is the estimation's.
    boolean isOfOtherData =
        own.workspace().part() != Workspace.Part.PREPARED && !ShopHeaders.areIn(parameters, digest);
    ready =
        IntStream.range(0, stacks.size())
            .mapToObj(i -> format.frame(tile.members().get(i), stacks.get(i), isOfOtherData))
            .toList();
  }

  @Override
  public void report() {
    loop.progress().report("Nodes");
  }
}
