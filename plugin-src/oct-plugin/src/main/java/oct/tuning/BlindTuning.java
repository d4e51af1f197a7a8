package oct.tuning;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import oct.device.Engine;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.predictor.BlendTrials;
import oct.predictor.Guidance.Prior;
import oct.predictor.Method;
import oct.predictor.Methods;
import oct.predictor.Options;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.predictor.Stacker;
import oct.predictor.Trials;
import oct.predictor.Tuning;
import oct.spool.Recordings;
import oct.spool.Spool;
import oct.surface.Datums;
import oct.surface.Health;
import oct.surface.Surface;
import oct.surface.SurfaceFit;
import oct.survey.Framework;
import oct.survey.VelocityRange;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** Has a method choose its settings, by blind tests if it wants them, and tests the result. */
public final class BlindTuning implements Tuning {
  private static final String STAGE = "Tuning";
  private static final int NEAREST = 64;
  private static final int USUAL_TRIALS = 40;

  /** In standard errors: the lead that a surface needs, as any other change does. */
  private static final double CLEAR = 1;

  /** A method's first settings, and whether their errors call for a surface. */
  public record Draft(Settings settings, boolean wantsSurface) {}

  /** The settings, and the surface that they were chosen with. */
  public record Choice(Settings settings, Surface surface) {}

  /** A search that has begun. */
  private record Search(TestSite site, BlindTest test, Tuner<?, Predictor<?>> tuner) {}

  private final ModuleContext context;
  private final Framework input;
  private final Method method;
  private final Recordings data;
  private final Prior prior;
  private final Datums datums;
  private final Supplier<TestSite> siteMaker;

  private Optional<Predictor<?>> draft = Optional.empty();
  private Optional<SurfaceFit> fit = Optional.empty();
  private Optional<Blending<?>> blending = Optional.empty();
  private @Nullable TestSite bare;
  private @Nullable Search search;
  private int trials;

  public BlindTuning(
      ModuleContext context,
      Engine engine,
      Recordings data,
      Prior prior,
      Datums datums,
      Spool targets) {
    this.datums = datums;
    this.context = context;
    this.data = data;
    this.prior = prior;
    input = context.input();
    method = Methods.askedFor(context.parameters());
    siteMaker =
        () ->
            TestSite.of(
                engine,
                data,
                prior.guide(),
                targets,
                input.time(),
                Options.vintages(context.parameters()));
  }

  /** What the method would measure a surface against. */
  public Draft makeDraft() {
    Predictor<?> predictor = method.draft(context.parameters(), input.time(), input.unit(), this);
    return new Draft(
        new Settings(method, predictor, input.unit(), new Notes()),
        isSurfaceAsked() || (search != null && StationSigns.areIn(search.tuner.best())));
  }

  /** What the user gave, and for the rest what suits the data near the targets. */
  public Choice choose(Optional<Settings> drafted, Optional<SurfaceFit> soundings) {
    draft = drafted.map(Settings::predictor);
    fit = soundings;
    Predictor<?> predictor = method.choose(context.parameters(), input.time(), input.unit(), this);
    Notes remarks = new Notes();
    if (search != null) {
      Verdict verdict = Verdict.of(search.site, predictor, context);
      context.progress(STAGE, USUAL_TRIALS, USUAL_TRIALS);
      remarks = verdict.notesWith(search.tuner.best());
      TestSite site = search.site;
      site.nearGap()
          .filter(gap -> !gap.isMost())
          .ifPresent(
              gap ->
                  Verdict.announce(
                      gap,
                      site.in(gap).sealed().run(predictor, BlindTest.Referee.NONE),
                      verdict.sealed(),
                      context));
      if (blending.isPresent()) {
        remarks.put(
            Settings.BLIND_BLEND,
            String.format(Locale.ROOT, "%.2f", Math.max(0, blending.get().gain())));
      }
    }
    return new Choice(
        new Settings(method, predictor, input.unit(), remarks.putAll(prior.notes())), surface());
  }

  @Override
  public Recordings data() {
    return data;
  }

  @Override
  public Datums datums() {
    return datums;
  }

  @Override
  public Optional<VelocityRange> guided() {
    return prior.range();
  }

  @Override
  public Optional<Predictor<?>> draft() {
    return draft;
  }

  @Override
  public boolean hasSurface() {
    return !surface().isNone();
  }

  @Override
  public <C> Trials<C> begin(Function<Start, C> first, Function<C, Predictor<?>> predictorOf) {
    context.progress(STAGE, Math.min(trials, USUAL_TRIALS - 1), USUAL_TRIALS);
    TestSite site = Objects.requireNonNullElseGet(bare, siteMaker);
    bare = site;
    C choices = first.apply(site.start());
    Tuner<C, Predictor<?>> plain = open(site, choices, predictorOf);
    if (fit.isEmpty()) {
      return plain;
    }
    Search without = search;
    Tuner<C, Predictor<?>> flattened =
        open(
            site.on(
                fit.get().solve(), fit.get(), Options.removesStationTerms(context.parameters())),
            choices,
            predictorOf);
    double lead = flattened.best().leadOver(plain.best());
    LogManager.getLogger(BlindTuning.class)
        .printf(
            Level.DEBUG,
            "%+5.1f standard errors for the surface: %.2f dB against %.2f",
            lead,
            flattened.decibels(),
            plain.decibels());
    // The test is on traces as they were recorded, so it sees little of what mending gains.
    if (lead > CLEAR
        || isSurfaceAsked()
        || !surface().faults().thatAre(Health.REVERSED).isEmpty()) {
      return flattened;
    }
    search = without;
    return plain;
  }

  @Override
  public <C> Optional<NearOffsets<C>> nearOffsets(Function<C, Predictor<?>> predictorOf) {
    TestSite site = Objects.requireNonNull(search).site;
    return site.nearGap()
        .map(
            gap ->
                new NearOffsets<>(
                    choices -> tuner(site, site.in(gap).open(), choices, predictorOf),
                    gap.width(),
                    gap.share(),
                    Sample.of(data.spool(), NEAREST, at -> at.offset() < 2 * gap.recorded())
                        .stream()
                        .map(data::read)
                        .toList(),
                    input.time()));
  }

  @Override
  public double decibels() {
    return Objects.requireNonNull(search).tuner.decibels();
  }

  @Override
  public <C> BlendTrials<C> blend(C first, Function<C, Stacker<?>> secondOf) {
    Search done = Objects.requireNonNull(search);
    Blending<C> begun = new Blending<>(done.test, done.tuner.best(), first, secondOf, this::count);
    blending = Optional.of(begun);
    return begun;
  }

  // Each search has a test of its own, so that it does not matter which process made the draft.
  private <C> Tuner<C, Predictor<?>> open(
      TestSite site, C choices, Function<C, Predictor<?>> predictorOf) {
    BlindTest test = site.open();
    Tuner<C, Predictor<?>> tuner = tuner(site, test, choices, predictorOf);
    search = new Search(site, test, tuner);
    return tuner;
  }

  private <C> Tuner<C, Predictor<?>> tuner(
      TestSite site, BlindTest test, C choices, Function<C, Predictor<?>> predictorOf) {
    return new Tuner<>(
        choices,
        predictorOf,
        (predictor, referee) -> {
          count();
          return test.run(predictor, referee);
        },
        site.aperture().isSparse(),
        site.trialsAreCheap());
  }

  private Surface surface() {
    return search == null ? Surface.NONE : search.site.setup().ground().whole;
  }

  private boolean isSurfaceAsked() {
    return Options.asksForSurface(context.parameters());
  }

  private void count() {
    context.progress(STAGE, Math.min(++trials, USUAL_TRIALS - 1), USUAL_TRIALS);
  }
}
