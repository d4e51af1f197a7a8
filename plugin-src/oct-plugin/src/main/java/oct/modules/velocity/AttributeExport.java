package oct.modules.velocity;

import java.util.Map;
import oct.BadInputException;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.modules.companions.Section;
import oct.predictor.Predictor;
import oct.spool.Scratch;
import oct.stored.ParameterDataset;
import oct.survey.Numbers;
import oct.targets.Targets;

/**
 * The head of a flow: passes on the dip, the coherence or the anisotropy of the events, in each
 * bin.
 */
public final class AttributeExport extends BinExport {
  static final String VELOCITY = "velocity";

  private final Scratch scratch = new Scratch();

  private static String kind(Parameters given) {
    return given.text("kind").orElseThrow();
  }

  @Override
  Map<String, String> properties(Parameters given) {
    return kind(given).equals(VELOCITY)
        ? new VelocityExport().properties(given)
        : new Notes().put("attribute", kind(given)).properties();
  }

  @Override
  Content make(ModuleContext context, ParameterDataset parameters, Targets targets) {
    Parameters given = context.parameters();
    if (kind(given).equals(VELOCITY)) {
      return new VelocityExport().make(context, parameters, targets);
    }
    Predictor<?> predictor = parameters.settings().predictor();
    EventAttribute attribute = EventAttribute.spelt(kind(given));
    double seconds = seconds(given, predictor);
    // Less than the nodes' own reach would leave bins between them empty.
    double least = predictor.spreadReach().midpoint();
    double radius =
        given.number("smoothing-radius").orElse(Math.max(least, predictor.stackReach().midpoint()));
    if (radius < least) {
      throw new BadInputException(
          "smoothing-radius is less than the nodes reach. Give "
              + Numbers.brief("", least)
              + " or more.");
    }
    Section section = new Section(targets.framework(), radius / FieldFit.CELLS_IN_A_RADIUS);
    targets.forEach((target, number) -> section.add(target.header()));
    AttributeField field =
        new AttributeField(
            attribute,
            parameters,
            radius,
            seconds,
            scratch,
            done -> context.progress("Summing", done, parameters.tiles()));
    context.report("Kind", kind(given) + ": " + attribute.meaning + "; 0 where there is no event");
    return new Content(section, smoothed(context, radius, seconds), field::at);
  }

  @Override
  public void close() {
    scratch.close();
  }
}
