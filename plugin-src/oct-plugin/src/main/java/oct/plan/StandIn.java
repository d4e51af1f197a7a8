package oct.plan;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.predictor.Binding;
import oct.predictor.Method;
import oct.predictor.Methods;
import oct.predictor.Places;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.stored.ParameterFormat;
import oct.surface.HeaderStatics;
import oct.survey.Framework;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;
import oct.targets.Acquisition;
import oct.targets.OutputGeometry;
import oct.targets.Targets;
import oct.tuning.FirstAperture;

/**
 * The framework that an estimation would give its parameter dataset, as far as that is known
 * without any samples. The modules that will read the dataset can be checked against it.
 *
 * @param hasGrid whether its output geometry is the real one, and not just any
 */
public record StandIn(Framework framework, boolean hasGrid) {
  private static final int SAMPLED_FRAMES = 100;
  private static final Parameters ANY_GRID =
      new Parameters(
          Map.of(
              "origin", "0,0", "bin", "1,1", "bins", "1,1", "offsets", "0:0:1", "azimuths", "0"));

  /** Given the survey, it refuses an output that would miss the data. */
  public static StandIn of(
      Parameters given, Framework input, Optional<Acquisition> survey, Scratch scratch) {
    if (survey.isPresent()) {
      try (Targets targets =
          new OutputGeometry(given, input.time(), input.unit()).over(survey.get())) {
        requireOverlap(targets, given, input, survey.get().traces());
        Parameters notes = Notes.in(targets.notes().properties());
        // Any other kind of output would need a copy of all its headers.
        if (notes.text("grid-origin").isPresent()
            && !given.flag("recorded-azimuths").orElse(false)) {
          return new StandIn(frameworkFor(targets, given, input), true);
        }
      }
    }
    Spool one = new Spool(scratch);
    one.add(new Position(Vector2.ZERO, Vector2.ZERO), 1, ByteBuffer.allocate(0));
    try (Targets any =
        new OutputGeometry(ANY_GRID, input.time(), input.unit())
            .over(new Acquisition(one, Optional.empty()))) {
      return new StandIn(frameworkFor(any, given, input), false);
    }
  }

  private static Framework frameworkFor(Targets targets, Parameters given, Framework input) {
    Notes notes = targets.notes();
    given.text(HeaderStatics.NAME).ifPresent(state -> notes.put(HeaderStatics.NAME, state));
    return new ParameterFormat(
            Settings.provisional(given, input),
            new ParameterFormat.Shape(1, 1, 1),
            new ParameterFormat.Output(notes, targets.framework().binGrid(), Map.of()),
            "")
        .framework();
  }

  /** Refuses targets whose nodes would have no trace in reach, under an estimation's parameters. */
  public static void requireOverlap(
      Targets targets, Parameters given, Framework input, Spool data) {
    Predictor<?> predictor = Settings.provisional(withApertures(given, data), input).predictor();
    Predicate<Position> isNear = at -> data.hasAnyNear(at, predictor.searchReach());
    long frames = targets.framework().frameCount();
    if (LongStream.iterate(0, frame -> frame < frames, frame -> frame + 1 + frames / SAMPLED_FRAMES)
        .anyMatch(
            frame ->
                targets.frame(frame).stream().map(Targets.Target::position).anyMatch(isNear))) {
      return;
    }
    Places places =
        visitor -> targets.forEach((target, number) -> visitor.accept(target.position()));
    if (predictor.nodes(places).stream().noneMatch(isNear)) {
      throw OutputGeometry.misses(targets, data, "input traces");
    }
  }

  /** With no data in reach of the output there is no blind test, so the first apertures stay. */
  private static Parameters withApertures(Parameters given, Spool data) {
    Method method = Methods.askedFor(given);
    if (!method.isTuned()) {
      return given;
    }
    Reach first = FirstAperture.of(data).reach();
    Map<String, String> values = new HashMap<>();
    values.put("midpoint-aperture", Numbers.brief("", first.midpoint()));
    values.put("offset-aperture", Numbers.brief("", 2 * first.halfOffset()));
    Stream.concat(Stream.of(Methods.PRESET), Binding.names(method.settings()).stream())
        .forEach(name -> given.text(name).ifPresent(value -> values.put(name, value)));
    return new Parameters(values);
  }
}
