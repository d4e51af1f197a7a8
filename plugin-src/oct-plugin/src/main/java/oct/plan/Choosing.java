package oct.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import oct.BadInputException;
import oct.Faults;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.plan.ModuleJob.Resources;
import oct.predictor.BlindScore;
import oct.predictor.Judgement;
import oct.predictor.Methods;
import oct.predictor.Options;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.Spool;
import oct.surface.Datums;
import oct.surface.FaultyStations;
import oct.surface.Health;
import oct.surface.Soundings;
import oct.surface.Station;
import oct.surface.Surface;
import oct.surface.SurfaceFit;
import oct.surface.SurfaceText;
import oct.survey.Appraisal;
import oct.tuning.BlindTuning;
import oct.tuning.BlindTuning.Choice;
import oct.tuning.BlindTuning.Draft;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/**
 * The steps that end in a job's settings and its surface. A draft of the settings is fitted at some
 * nodes, twice, and the surface is solved for after each pass. The full tuning comes last.
 */
final class Choosing {
  private static final String SURFACE = "surface";
  private static final String STATIONS = "stations";
  private static final String WANTS_SURFACE = "wants-surface";

  private final Resources own;
  private final ModuleContext context;
  private final Intake intake;
  private final Datums datums;
  private final BlindTuning tuning;
  private final Optional<Choice> kept;
  private Optional<Draft> draft = Optional.empty();
  private Optional<SurfaceFit> fit = Optional.empty();
  private Surface soFar;
  private @Nullable Spool nodes;

  Choosing(Resources own, Intake intake) {
    this.own = own;
    this.intake = intake;
    context = own.context();
    datums = intake.ground().datums(context.input().unit());
    tuning =
        new BlindTuning(
            context, own.devices().first(), intake.data(), intake.prior(), datums, intake.places());
    soFar = intake.blank().orElse(Surface.NONE);
    String stations = SurfaceText.digest(soFar);
    kept =
        intake
            .notes()
            .notes(Plan.SETTINGS.name())
            .filter(notes -> notes.getOrDefault(STATIONS, stations).equals(stations))
            .map(notes -> new Choice(settingsIn(notes), surfaceIn(notes)));
  }

  /** The surface that some notes hold. */
  static Surface surfaceIn(Map<String, String> notes) {
    return SurfaceText.parse(notes.getOrDefault(SURFACE, ""));
  }

  static Map<String, String> with(Surface surface, Map<String, String> notes) {
    Map<String, String> all = new HashMap<>(notes);
    if (!surface.isNone()) {
      all.put(SURFACE, SurfaceText.of(surface));
    }
    return all;
  }

  void draft() {
    Parameters given = context.parameters();
    if (intake.blank().isEmpty() && Options.asksForSurface(given)) {
      throw new BadInputException(
          (Options.removesStationTerms(given) ? "station-terms remove" : "surface yes")
              + ": the input's sources and receivers do not repeat as fixed stations do, so it has no surface to fit. Leave the option out.");
    }
    if (kept.isEmpty()
        && intake.blank().isPresent()
        && Methods.askedFor(given).takesSurface(given)) {
      Map<String, String> notes =
          intake
              .notes()
              .remembered(
                  Plan.DRAFT.name(),
                  () -> {
                    Draft made = tuning.makeDraft();
                    Map<String, String> all = new HashMap<>(made.settings().notes().properties());
                    all.put(WANTS_SURFACE, Boolean.toString(made.wantsSurface()));
                    return all;
                  });
      draft =
          Optional.of(new Draft(settingsIn(notes), Boolean.parseBoolean(notes.get(WANTS_SURFACE))));
    }
  }

  /** The next pass of soundings, against the surface so far. It has no tiles if none is wanted. */
  SoundingPass open(Plan.Step pass, Checkpoints checkpoints) {
    Settings settings =
        draft
            .map(Draft::settings)
            .orElseGet(() -> Settings.provisional(context.parameters(), context.input()));
    Predictor<?> predictor = settings.predictor();
    Handover handover = own.workspace().handoverOf(pass);
    Tiles tiles = new Tiles(handover.spool(EstimationJob.NODES, own.scratch()));
    String key = "";
    if (draft.filter(Draft::wantsSurface).isPresent()) {
      nodes =
          Objects.requireNonNullElseGet(
              nodes,
              () ->
                  SoundingNodes.of(
                      predictor,
                      intake.data().spool(),
                      intake.places(),
                      Options.asksForSurface(context.parameters()),
                      own.scratch()));
      tiles.ofNodes(nodes, predictor);
      fit = Optional.of(new SurfaceFit(soFar, predictor.stackReach().midpoint(), own.scratch()));
      key =
          String.join(
              " ",
              settings.key(),
              Soundings.FORM,
              SurfaceText.digest(soFar),
              intake.device(),
              Long.toString(intake.data().spool().digest()),
              intake.prior().notes().asOptions());
      new Provenance(checkpoints, own.devices()).record();
    }

    handover.make(
        tiles.count(),
        with(fit.isEmpty() ? Surface.NONE : soFar, SharedPasses.notesOn(settings, key)));
    return new SoundingPass(
        predictor,
        intake.prior().guide(),
        new Flattened(intake.data(), soFar, predictor.time()),
        tiles,
        checkpoints.keyed(key));
  }

  void take(List<Soundings> soundings) {
    soundings.forEach(fit.orElseThrow()::add);
  }

  void solve() {
    soFar = fit.map(SurfaceFit::solve).orElse(soFar);
  }

  Choice finish() {
    Choice choice = kept.orElseGet(() -> tuning.choose(draft.map(Draft::settings), fit));
    Map<String, String> notes = with(choice.surface(), choice.settings().notes().properties());
    if (!choice.surface().isNone()) {
      notes.put(STATIONS, SurfaceText.digest(intake.blank().orElseThrow()));
      context.report("Surface", choice.surface().summary());
    }
    FaultyStations faults = choice.surface().faults().and(intake.ground().silent());
    for (Health health : List.of(Health.REVERSED, Health.DEAD)) {
      List<Station> stations = faults.thatAre(health);
      if (!stations.isEmpty()) {
        context.report(
            health == Health.DEAD ? "Dead stations" : "Reversed stations",
            Faults.text("%,d, mended: %s", stations.size(), Station.named(stations)));
      }
    }
    Parameters remarks = Notes.in(notes);
    remarks
        .text(Settings.BLIND_SCORE)
        .filter(score -> kept.isPresent())
        .ifPresent(
            score ->
                context.report(
                    BlindScore.LABEL,
                    score
                        + " dB on "
                        + remarks.text(Settings.BLIND_TRACES).orElseThrow()
                        + " traces"));
    BlindScore.in(choice.settings().remarks())
        .ifPresent(score -> context.report(Appraisal.LABEL, Judgement.of(score).words()));
    if (datums.areTwo()) {
      tellOfDatums(choice.settings().predictor());
    }
    intake.notes().keep(Plan.SETTINGS.name(), notes);
    context.report("Settings", choice.settings().summary());
    return choice;
  }

  private void tellOfDatums(Predictor<?> predictor) {
    context.report("Datums", datums.summary(context.input().unit()));
    if (!predictor.tracks().hasDepths()) {
      LogManager.getLogger(Choosing.class)
          .warn(
              "The sources and the receivers lie on two datums, but these settings know only one, so traces at new stations may be early or late. The default method follows depths, given --water-velocity and no reciprocity.");
    }
  }

  private Settings settingsIn(Map<String, String> notes) {
    return Settings.storedIn(notes, context.input().unit());
  }
}
