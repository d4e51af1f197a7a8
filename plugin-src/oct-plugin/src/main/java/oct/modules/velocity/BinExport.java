package oct.modules.velocity;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import oct.BadInputException;
import oct.Faults;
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
import oct.survey.Reconstruction;
import oct.survey.Vector2;
import oct.targets.Targets;
import org.jspecify.annotations.Nullable;

/** The head of a flow that passes on one trace for each output bin of a parameter dataset. */
abstract class BinExport implements FlowModule {
  static final Parameters NONE_GIVEN = new Parameters(Map.of());

  /** The volume's properties, and the trace of each of its bins. */
  record Content(
      Section section, Map<String, String> properties, Function<Vector2, float[]> atMidpoint) {}

  private @Nullable Framework framework;
  private Iterator<Frame> frames = Collections.emptyIterator();

  /** Those that say what the samples are. */
  abstract Map<String, String> properties(Parameters given);

  abstract Content make(ModuleContext context, ParameterDataset parameters, Targets targets);

  static double seconds(Parameters given, Predictor<?> predictor) {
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

  /** Tells the user of the smoothing, and gives the properties with it. */
  final Map<String, String> smoothed(ModuleContext context, double radius, double seconds) {
    Notes smoothing =
        new Notes()
            .put("smoothing-radius", Faults.text("%.1f", radius))
            .put("smoothing-time", Faults.text("%.1f", 1000 * seconds));
    context.report("Smoothing", smoothing.asOptions());
    Map<String, String> properties = new HashMap<>(smoothing.properties());
    properties.putAll(properties(context.parameters()));
    return properties;
  }

  @Override
  public final void serialInit(ModuleContext context) {
    try (ParameterDataset parameters = new ParameterDataset(context.parameters());
        Targets targets = parameters.targets(NONE_GIVEN)) {
      // A smoothing time that is too short is refused now, before any work.
      seconds(context.parameters(), parameters.settings().predictor());
      context.declareOutput(
          new Section(targets.framework(), 1).framework(properties(context.parameters())));
    }
  }

  @Override
  public final boolean processVolume(ModuleContext context, Volume input, Volume output) {
    throw new IllegalStateException("the head of a flow takes no volumes");
  }

  @Override
  public final boolean outputVolume(ModuleContext context, Volume output) {
    if (framework == null) {
      try (ParameterDataset parameters = new ParameterDataset(context.parameters());
          Targets targets = parameters.targets(NONE_GIVEN)) {
        Content content = make(context, parameters, targets);
        framework = content.section.framework(content.properties);
        frames =
            content.section.frames(
                bin -> new Reconstruction(content.atMidpoint.apply(bin.midpoint()), 1));
      }
    }
    if (!frames.hasNext()) {
      return false;
    }
    output.fill(framework, List.of(frames.next()));
    return true;
  }
}
