package oct.qc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import oct.BadInputException;
import oct.dataset.DatasetReader;
import oct.engine.Engine;
import oct.engine.Engines;
import oct.engine.Gather.Recorded;
import oct.engine.LatticeMethod;
import oct.engine.Method;
import oct.engine.Node;
import oct.engine.PaperMethod;
import oct.flow.FlowListener;
import oct.flow.Parameters;
import oct.modules.settings.Numbers;
import oct.modules.settings.Settings;
import oct.modules.spool.Scratch;
import oct.modules.stored.ParameterDataset;
import oct.modules.velocity.VelocityExport;
import oct.qc.report.Rebuilding.Witness;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;

/** Makes the QC report of a regularization. See docs/report.md. */
public final class Report {
  private static final int TRACES_FOR_THE_GAIN = 300;
  private static final int TRACES_OF_THE_PILOT = 100;
  private static final int TILES_FOR_VELOCITIES = 32;

  private final Subject subject;
  private final FlowListener listener;
  private final Pair<Source> sources;
  private final Optional<ParameterDataset> parameters;
  private final Optional<Settings> settings;
  private final Plan plan;
  private final Gain gain;
  private final Summary summary = new Summary();

  private Report(
      Subject subject,
      FlowListener listener,
      Pair<DatasetReader> readers,
      Optional<ParameterDataset> parameters) {
    this.subject = subject;
    this.listener = listener;
    this.parameters = parameters;
    TimeAxis time = readers.after().framework().time();
    sources =
        new Pair<>(
            new Source(subject.recorded(), readers.before(), time, stage("Report: input")),
            new Source(subject.regular(), readers.after(), time, stage("Report: output")));
    settings = settingsOf(readers.after().framework(), parameters);
    plan =
        new Plan(
            sources.before(), sources.after(), parameters.flatMap(p -> p.framework().binGrid()));
    Vector2 focus = plan.bins.centre(plan.focus);
    gain =
        new Gain(
            sources.before().tracesNear(focus, plan.central, TRACES_FOR_THE_GAIN).stream()
                .map(Recorded::samples)
                .toList(),
            plan.time());
  }

  /** The whole page, as HTML. */
  public static String of(Subject subject, FlowListener listener) {
    try (Evidence evidence = new Evidence(subject);
        Scratch scratch = new Scratch()) {
      Report report = new Report(subject, listener, evidence.readers(), evidence.parameters());
      evidence.warnings().forEach(report.summary::warn);
      return Page.of(String.valueOf(subject.regular().getFileName()), report.chapters(scratch));
    }
  }

  private Source.Progress stage(String name) {
    return (done, total) -> listener.progress(name, done, total);
  }

  // A JavaSeis output has the settings as they were stacked and spread, which may be other ones.
  private static Optional<Settings> settingsOf(
      Framework output, Optional<ParameterDataset> stored) {
    try {
      return Optional.of(Settings.storedIn(output));
    } catch (NoSuchElementException | IllegalArgumentException hasNone) {
      return stored.map(ParameterDataset::settings);
    }
  }

  static VelocityRange searched(Method method) {
    return method instanceof LatticeMethod lattice
        ? lattice.freedom().velocities()
        : ((PaperMethod) method).velocities();
  }

  private VelocityRange velocities() {
    LengthUnit unit = plan.framework.unit();
    return subject
        .options()
        .numbers("velocity")
        .map(range -> new VelocityRange(range[0], range[1]))
        .or(() -> settings.map(known -> searched(known.method())))
        .map(
            r ->
                r.fastest() > 1.2 * r.slowest()
                    ? r
                    : new VelocityRange(0.8 * r.slowest(), 1.2 * r.fastest()))
        .orElseGet(() -> new VelocityRange(unit.fromMetres(1300), unit.fromMetres(6000)));
  }

  private Stacking stacking(List<Long> tiles) {
    List<Recorded> pilot =
        sources
            .after()
            .tracesNear(plan.bins.centre(plan.focus), plan.regular.kept(), TRACES_OF_THE_PILOT)
            .stream()
            .map(trace -> new Recorded(trace.position(), gain.apply(trace.samples())))
            .toList();
    Optional<VelocityField> estimated = parameters.flatMap(stored -> fieldOf(stored, tiles));
    if (estimated.isPresent()) {
      return new Stacking(plan, estimated.get(), "fitted to the estimated parameters", pilot);
    }
    VelocityFunction picks = new Semblance(pilot, plan.time(), velocities()).picks();
    return new Stacking(
        plan, VelocityField.uniform(picks), "picked from one spectrum of the result", pilot);
  }

  private Optional<VelocityField> fieldOf(ParameterDataset stored, List<Long> tiles) {
    Vector2 forward = Vector2.towards(plan.offsets.azimuths().get(0));
    try {
      return Optional.of(VelocityExport.stackingField(stored, tiles, forward));
    } catch (BadInputException nothingCoherent) {
      return Optional.empty();
    }
  }

  /** Shows every node to the visitors, and gives a sample of the tiles under the stacks. */
  private List<Long> visitNodes(ParameterDataset stored, List<Consumer<Node>> visitors) {
    Set<Long> tiles = new TreeSet<>();
    StoredNodes.forEach(
        subject.parameters().orElseThrow(),
        stage("Report: nodes"),
        node -> {
          visitors.forEach(visitor -> visitor.accept(node));
          if (stored.tiles() <= TILES_FOR_VELOCITIES || plan.isShown(node.position())) {
            tiles.add(node.number() / stored.framework().framesPerVolume());
          }
        });
    Reservoir<Long> sample = new Reservoir<>(TILES_FOR_VELOCITIES);
    tiles.forEach(sample::add);
    return sample.kept();
  }

  private List<Chapter> chapters(Scratch scratch) {
    Optional<AttributeChapter> attributes = parameters.map(p -> new AttributeChapter(plan, p));
    Optional<Rebuilding> rebuilding =
        parameters.map(p -> new Rebuilding(plan, p, settings.orElseThrow(), scratch));
    List<Consumer<Node>> visitors = new ArrayList<>();
    attributes.ifPresent(chapter -> visitors.add(chapter::offer));
    rebuilding.ifPresent(traces -> visitors.add(traces::offer));
    Stacking stacking = stacking(parameters.map(p -> visitNodes(p, visitors)).orElse(List.of()));

    Pair<Views> views = sources.map(unused -> new Views(plan, gain, stacking));
    Pair<Tally> tallies = sources.map(unused -> new Tally(plan));
    SupportChapter support =
        new SupportChapter(plan, parameters.filter(Report::isOnAGrid).isPresent());
    List<Source.Tap> taps = new ArrayList<>(List.of(views.before()));
    rebuilding.ifPresent(taps::add);
    sources.before().pour(tallies.before()::add, taps);
    BiConsumer<Position, Header> counted = tallies.after()::add;
    sources.after().pour(counted.andThen(support::add), List.of(views.after()));

    var fidelity =
        FidelityChapter.of(plan, views, rebuilding.map(this::rebuild).orElse(List.of()), gain);
    var blind = new BlindChapter(plan, settings);
    var gathers = new GatherChapters(plan, views);
    var sections = new SectionChapters(plan, views, stacking);
    summarize(tallies.before().traces(), support.deadTraces(), blind.score(), fidelity.leakage());
    return List.of(
        summary.chapter(),
        new CoverageChapter(plan, tallies).chapter(),
        gathers.gathers(),
        sections.commonOffset(),
        sections.stacks(),
        attributes
            .map(AttributeChapter::chapter)
            .orElseGet(
                () ->
                    Chapter.of(
                        AttributeChapter.TITLE,
                        "Give --parameters to show V0, the slopes and the semblance.",
                        List.of())),
        gathers.spectra(velocities(), stacking),
        blind.chapter(),
        fidelity.chapter(
            parameters.isEmpty()
                ? "Give --parameters to reconstruct recorded traces, and show their leakage."
                : "No leakage is shown: no recorded trace lies near enough to the output's."),
        support.chapter(),
        new SettingsChapter(subject, plan, settings, parameters).chapter());
  }

  private static boolean isOnAGrid(ParameterDataset parameters) {
    return parameters.framework().attachments().isEmpty();
  }

  private List<Witness> rebuild(Rebuilding rebuilding) {
    Parameters given = subject.options();
    try (Engine engine =
        Engines.open(given.text("engine").orElse("auto"), given.integer("threads").orElse(0))) {
      return rebuilding.run(engine);
    }
  }

  private void summarize(long inBins, long dead, Optional<Double> score, Optional<String> leakage) {
    long made = plan.regular.seen();
    summary.headline(count(inBins), "recorded traces in the output's bins");
    summary.headline(count(made - dead), "live output traces");
    summary.headline(count(dead), "dead output traces");
    score.ifPresent(
        db -> summary.headline(String.format(Locale.ROOT, "%.1f dB", db), "in the blind test"));
    leakage.ifPresent(
        share -> summary.headline(share, "leakage: the energy removed from sampled traces"));

    subject.warnings().forEach(summary::warn);
    if (score.filter(decibels -> decibels < 1).isPresent()) {
      summary.warn("The blind test predicted less than a fifth of the withheld energy.");
    }
    if (dead > 0) {
      summary.warn(
          count(dead)
              + " of the "
              + count(made)
              + " output traces had no data in reach, and are dead.");
    }

    summary.fact(
        "Before", subject.recorded() + ": " + count(plan.recorded.seen()) + " live traces");
    summary.fact("After", subject.regular() + ": " + count(made) + " traces");
    settings.ifPresent(
        known ->
            summary.fact(
                "Method",
                known.method() instanceof PaperMethod
                    ? "OCT stacking as published (--preset paper)"
                    : "OCT stacking, by the self-tuning default method"));
    TimeAxis time = plan.time();
    summary.fact(
        "Time",
        Numbers.brief(" to ", 1000 * time.start(), 1000 * time.end())
            + " ms, every "
            + Numbers.brief("", 1000 * time.interval())
            + " ms");
    summary.fact("Bins", plan.binsInWords());
    summary.fact("Display gain", gain.words() + " Panels that are compared share their clip.");
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
