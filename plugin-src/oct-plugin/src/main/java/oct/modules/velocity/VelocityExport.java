package oct.modules.velocity;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import oct.BadInputException;
import oct.dataset.velocity.VelocityKind;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.flow.Volume;
import oct.modules.companions.Section;
import oct.predictor.Predictor;
import oct.stored.ParameterDataset;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.targets.Targets;
import org.jspecify.annotations.Nullable;

/** The head of a flow: passes on a trace of velocities for each bin of a parameter dataset. */
public final class VelocityExport implements FlowModule {
  /** The cells times the samples of the fit. More make the cells larger. */
  private static final double MOST_VALUES = 2e6;

  private static final Parameters NONE_GIVEN = new Parameters(Map.of());

  private @Nullable Framework framework;
  private Iterator<Frame> frames = Collections.emptyIterator();

  /**
   * The stacking velocities from some tiles alone, with the usual smoothing.
   *
   * @param forward the unit vector along which nodes of zero offset are to be flattened
   */
  public static VelocityField stackingField(
      ParameterDataset parameters, List<Long> tiles, Vector2 forward) {
    Predictor<?> predictor = parameters.settings().predictor();
    Readings readings = new Readings(predictor, VelocityKind.STACKING, forward);
    return new FieldFit(
            parameters,
            tiles,
            readings,
            radius(NONE_GIVEN, predictor),
            seconds(NONE_GIVEN, predictor))
        .field(done -> {});
  }

  private static double radius(Parameters given, Predictor<?> predictor) {
    Reach aperture = predictor.stackReach();
    return given
        .number("smoothing-radius")
        .orElse(Math.max(aperture.midpoint(), aperture.halfOffset()));
  }

  private static VelocityKind kind(Parameters given) {
    return VelocityKind.spelt(given.text("kind").orElse(""));
  }

  private static double seconds(Parameters given, Predictor<?> predictor) {
    double least = predictor.time().interval();
    // Along a wavelet the best velocity falls with time, so a period or so must be averaged.
    double period = predictor.tracks().period();
    double seconds =
        given.number("smoothing-time").map(ms -> ms / 1000).orElse(Math.max(12 * least, period));
    if (seconds < least) {
      throw new BadInputException("smoothing-time is shorter than a sample. Give it in ms.");
    }
    return seconds;
  }

  @Override
  public void serialInit(ModuleContext context) {
    try (ParameterDataset parameters = new ParameterDataset(context.parameters());
        Targets targets = parameters.targets(NONE_GIVEN)) {
      // A smoothing time that is too short is refused now, before any work.
      seconds(context.parameters(), parameters.settings().predictor());
      Section none = new Section(targets.framework(), 1);
      context.declareOutput(none.framework(kind(context.parameters()).properties()));
    }
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    throw new IllegalStateException("OCT Velocities takes no volumes");
  }

  @Override
  public boolean outputVolume(ModuleContext context, Volume output) {
    if (framework == null) {
      try (ParameterDataset parameters = new ParameterDataset(context.parameters());
          Targets targets = parameters.targets(NONE_GIVEN)) {
        fit(context, parameters, targets);
      }
    }
    if (!frames.hasNext()) {
      return false;
    }
    output.fill(Objects.requireNonNull(framework), List.of(frames.next()));
    return true;
  }

  private void fit(ModuleContext context, ParameterDataset parameters, Targets targets) {
    Parameters given = context.parameters();
    Predictor<?> predictor = parameters.settings().predictor();
    double seconds = seconds(given, predictor);
    double wanted = radius(given, predictor);
    Section section = new Section(targets.framework(), wanted / FieldFit.CELLS_IN_A_RADIUS);

    double[] azimuth = {0};
    targets.forEach(
        (target, number) -> {
          section.add(target.header());
          azimuth[0] = Math.toDegrees(target.header().get(StandardHeaders.SR_AZIM, Math.PI / 2));
        });
    int samples = FieldFit.times(predictor.time(), seconds).count();
    double radius = affordable(wanted, section.midpoints(), samples);

    Readings readings = new Readings(predictor, kind(given), Vector2.towards(azimuth[0]));
    VelocityField field =
        new FieldFit(
                parameters,
                LongStream.range(0, parameters.tiles()).boxed().toList(),
                readings,
                radius,
                seconds)
            .field(done -> context.progress("Fitting", done, FieldFit.PASSES * parameters.tiles()));

    Notes smoothing =
        new Notes()
            .put("smoothing-radius", String.format(Locale.ROOT, "%.1f", radius))
            .put("smoothing-time", String.format(Locale.ROOT, "%.1f", 1000 * seconds));
    Map<String, String> properties = new HashMap<>(smoothing.properties());
    properties.putAll(kind(given).properties());
    framework = section.framework(properties);
    frames =
        section.frames(
            bin -> new Reconstruction(field.at(bin.midpoint()).sampled(predictor.time()), 1));
    context.report("Kind", kind(given).description());
    context.report("Smoothing", smoothing.asOptions());
    context.report(
        "Velocities",
        String.format(
            Locale.ROOT,
            "%.0f to %.0f %s/s, in %,d bins",
            field.range().slowest(),
            field.range().fastest(),
            targets.framework().unit().symbol(),
            section.size()));
  }

  /** The radius, or a larger one if its cells would not fit in a small heap. */
  private static double affordable(double wanted, List<Vector2> midpoints, int samples) {
    for (double radius = wanted; ; radius *= 1.25) {
      double scale = Vector2.SAME_STATION * FieldFit.CELLS_IN_A_RADIUS / radius;
      long cells = midpoints.stream().map(at -> at.times(scale).asStation()).distinct().count();
      if (cells <= 4 || cells * (double) samples <= MOST_VALUES) {
        return radius;
      }
    }
  }
}
