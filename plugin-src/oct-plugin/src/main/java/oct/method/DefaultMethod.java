package oct.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.method.DefaultSettings.Energy;
import oct.method.events.EventMethod;
import oct.method.events.EventPredictor;
import oct.method.fourier.WaveModel;
import oct.method.fourier.WavePredictor;
import oct.method.fourier.WaveSettings;
import oct.method.fourier.WaveTrials;
import oct.predictor.Binding;
import oct.predictor.Blend;
import oct.predictor.BlendTrials;
import oct.predictor.BlendWeights;
import oct.predictor.Method;
import oct.predictor.Options;
import oct.predictor.Predictor;
import oct.predictor.Tuning;
import oct.survey.LengthUnit;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;
import org.apache.logging.log4j.LogManager;

/**
 * OCT events, under a fitted surface and blended with plane waves where the blind test rewards
 * those.
 */
public final class DefaultMethod implements Method {
  /** Of the waves' patch. Nodes that reached farther would be too far apart for the waves. */
  private static final double WIDEST_SPREAD = 1.3;

  /**
   * Of the stack's midpoint aperture: the distance from recorded data at which the weights are the
   * usual ones.
   */
  private static final double USUAL_GAP = 0.15;

  /** In dB. Events that predict this well leave the waves nothing that is worth their time. */
  private static final double NOTHING_LEFT = 25;

  private static final List<String> OF_OUTPUT = List.of("least-db", "station-terms");
  private static final List<String> OF_WAVES = List.of("wave-patch", "wave-slopes", "blend");

  @Override
  public String preset() {
    return "default";
  }

  @Override
  public String words() {
    return "OCT stacking, by the self-tuning default method";
  }

  @Override
  public Class<DefaultSettings> settings() {
    return DefaultSettings.class;
  }

  @Override
  public boolean isTuned() {
    return true;
  }

  @Override
  public Predictor<?> read(Parameters given, TimeAxis time, LengthUnit unit) {
    EventPredictor events = EventMethod.read(given, time, unit);
    DefaultSettings alone =
        forOutput(DefaultSettings.of(events.settings(), Options.asksForSurface(given), 0), given);
    return blend(
        events,
        asksForWaves(given).orElse(false)
            ? withGiven(
                alone.with(
                    firstWaves(events, limitsOf(events, energy(given), given)),
                    BlendWeights.constant(0.5, 0.5)),
                given)
            : alone);
  }

  @Override
  public Predictor<?> draft(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {

    EventPredictor events = EventMethod.draft(given, time, unit, tuning);
    // A sounding must see what the node's own station terms would hide.
    return blend(
        events,
        Binding.with(
            DefaultSettings.of(events.settings(), true, 0),
            "station-terms",
            DefaultSettings.Terms.REMOVE));
  }

  /** Who refuses each node's station terms wants no surface either. */
  @Override
  public boolean takesSurface(Parameters given) {
    return Options.asksForSurface(given)
        || given.flag("surface").or(() -> given.flag("surface-consistent")).orElse(true);
  }

  @Override
  public Predictor<?> choose(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {
    EventPredictor events =
        EventMethod.choose(
            given,
            time,
            unit,
            tuning,
            tuning.draft().map(draft -> ((DefaultSettings) draft.settings()).events()));
    DefaultSettings alone =
        forOutput(
            DefaultSettings.of(
                events.settings(), tuning.hasSurface(), leastDbAt(tuning.decibels())),
            given);
    Energy energy = energy(given);
    Optional<Boolean> asked = asksForWaves(given);
    // The waves would not keep to a guide's velocities.
    if (!asked.orElse(
        energy == Energy.ALL || (tuning.guided().isEmpty() && tuning.decibels() < NOTHING_LEFT))) {
      return blend(events, alone);
    }
    Function<WaveSettings, DefaultSettings> settingsOf =
        waves -> withGiven(alone.with(waves, List.of()), given);
    WaveTrials.Limits limits = limitsOf(events, energy, given);
    WaveTrials trials =
        new WaveTrials(
            tuning.blend(
                firstWaves(events, limits), waves -> wavesOf(events, settingsOf.apply(waves))),
            weightsOf(events, List.of()),
            limits);
    Optional<BlendTrials.Weighing> weighing = trials.finish(asked.isPresent());
    if (weighing.isEmpty()) {
      if (energy == Energy.ALL) {
        LogManager.getLogger(DefaultMethod.class)
            .warn(
                "The blind test could predict nothing besides the reflections, so energy all keeps only those. To try all the same, give --waves yes.");
      }
      return blend(events, alone);
    }
    DefaultSettings both = withGiven(alone.with(trials.choices(), weighing.get().numbers()), given);
    EventPredictor closer =
        events.spreadingWithin(both.waveSettings().patch().times(WIDEST_SPREAD), given);
    return blend(closer, both.with(closer.settings()));
  }

  private static WaveTrials.Limits limitsOf(
      EventPredictor events, Energy energy, Parameters given) {
    Reach largest =
        new Reach(
            given
                    .text("midpoint-aperture")
                    .or(() -> given.text("stack-midpoint-aperture"))
                    .isPresent()
                ? events.stackReach().midpoint()
                : Double.POSITIVE_INFINITY,
            given.text("offset-aperture").or(() -> given.text("stack-offset-aperture")).isPresent()
                ? events.stackReach().halfOffset()
                : Double.POSITIVE_INFINITY);
    VelocityRange velocities = events.settings().velocity();
    return new WaveTrials.Limits(
        events.spreadReach().times(energy == Energy.ALL ? 0.15 : 0.4),
        largest,
        given
            .number("max-slope")
            .orElse(energy == Energy.ALL ? Double.POSITIVE_INFINITY : 2.5 / velocities.slowest()),
        velocities,
        energy == Energy.ALL);
  }

  private static Energy energy(Parameters given) {
    return given.text("energy").filter("all"::equals).isPresent() ? Energy.ALL : Energy.REFLECTIONS;
  }

  /** Whether the user wants the waves, unless that is left to the blind test. */
  private static Optional<Boolean> asksForWaves(Parameters given) {
    Optional<String> ofWaves =
        OF_WAVES.stream().filter(name -> !given.text(name).orElse("").isEmpty()).findFirst();
    if (given.flag("waves").equals(Optional.of(false)) && ofWaves.isPresent()) {
      throw new BadInputException(
          ofWaves.get() + " belongs to the waves. Leave it out, or leave out --waves no.");
    }
    if (given.flag("waves").equals(Optional.of(false)) && energy(given) == Energy.ALL) {
      throw new BadInputException(
          "energy all needs the waves, since the events are only reflections. Leave out --waves no.");
    }
    return given.flag("waves").or(() -> ofWaves.map(name -> true));
  }

  private static DefaultSettings withGiven(DefaultSettings chosen, Parameters given) {
    return over(chosen, given, Stream.concat(OF_WAVES.stream(), Stream.of("energy")));
  }

  /** With those parameters that Spread may change too. */
  private static DefaultSettings forOutput(DefaultSettings chosen, Parameters given) {
    if (Options.removesStationTerms(given) && !chosen.surface()) {
      throw new BadInputException(
          "station-terms remove: the parameters have no surface, which would hold those terms. Estimate again with this option.");
    }
    return over(chosen, given, OF_OUTPUT.stream());
  }

  private static DefaultSettings over(
      DefaultSettings chosen, Parameters given, Stream<String> names) {
    Map<String, String> own = new HashMap<>();
    names.forEach(
        name ->
            given
                .text(name)
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> own.put(name, text)));
    return Binding.over(chosen, new Parameters(own));
  }

  private static Predictor<?> blend(EventPredictor events, DefaultSettings settings) {
    return new Blend<>(
        settings,
        settings.stationTerms() == DefaultSettings.Terms.REMOVE
            ? events.withoutStationTerms()
            : events,
        settings.waves()
            ? Optional.of(
                new Blend.Second<>(wavesOf(events, settings), weightsOf(events, settings.blend())))
            : Optional.<Blend.Second<WaveModel>>empty(),
        (first, given) -> {
          EventPredictor changed = (EventPredictor) first;
          DefaultSettings held =
              narrowed(settings, events.stackReach(), changed.stackReach())
                  .with(changed.settings());
          return blend(changed, forOutput(held, given));
        });
  }

  /** The waves' patch is held within an aperture that the Stack module was given. */
  private static DefaultSettings narrowed(DefaultSettings settings, Reach before, Reach now) {
    if (!settings.waves() || before.equals(now)) {
      return settings;
    }
    return settings.with(settings.waveSettings().within(now), settings.blend());
  }

  private static WavePredictor wavesOf(EventPredictor events, DefaultSettings settings) {
    return new WavePredictor(
        events, settings.waveSettings(), events.settings().band(), events.settings().reciprocity());
  }

  private static BlendWeights weightsOf(EventPredictor events, List<Double> numbers) {
    return new BlendWeights(
        events.time(),
        events.settings().band(),
        USUAL_GAP * events.stackReach().midpoint(),
        numbers);
  }

  private static WaveSettings firstWaves(EventPredictor events, WaveTrials.Limits limits) {
    return WaveTrials.first(
        events.stackReach(), events.settings().maxSlope(), events.settings().band(), limits);
  }

  /**
   * In noisy data every trace that beats silence is of use, and in fair data those of 3 dB. Among
   * clean traces, one that is under 15 dB has wrong events.
   */
  private static double leastDbAt(double score) {
    return Math.rint(Math.max(0, Math.max(Math.min(3, score - 5), Math.min(15, score - 20))));
  }
}
