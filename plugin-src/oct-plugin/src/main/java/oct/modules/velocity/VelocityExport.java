package oct.modules.velocity;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import oct.dataset.velocity.VelocityKind;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.modules.companions.Section;
import oct.predictor.Predictor;
import oct.stored.ParameterDataset;
import oct.survey.Reach;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.targets.Targets;

/** The head of a flow: passes on a trace of velocities for each bin of a parameter dataset. */
public final class VelocityExport extends BinExport {
  /** The cells times the samples of the fit. More make the cells larger. */
  private static final double MOST_VALUES = 2e6;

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
    return VelocityKind.spelt(
        given
            .text("kind")
            .filter(word -> !word.equals(AttributeExport.VELOCITY))
            .orElse("stacking"));
  }

  @Override
  Map<String, String> properties(Parameters given) {
    return kind(given).properties();
  }

  @Override
  Content make(ModuleContext context, ParameterDataset parameters, Targets targets) {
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

    context.report("Kind", kind(given).description());
    Map<String, String> properties = smoothed(context, radius, seconds);
    context.report(
        "Velocities",
        String.format(
            Locale.ROOT,
            "%.0f to %.0f %s/s, in %,d bins",
            field.range().slowest(),
            field.range().fastest(),
            targets.framework().unit().symbol(),
            section.size()));
    return new Content(
        section, properties, midpoint -> field.at(midpoint).sampled(predictor.time()));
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
