package oct.plan;

import java.util.function.Predicate;
import oct.flow.ModuleContext;
import oct.spool.OutputTraces;
import oct.spool.Spool;
import oct.survey.Position;
import oct.targets.OutputVolumes;

/**
 * What the prediction leaves of the recorded traces, on its way to a file and back into the output.
 */
interface Residuals extends OutputVolumes.Finisher {
  /** Adds to the targets whatever else must be predicted. */
  default void addPlaces(Spool places, Predicate<Position> isInReach) {}

  /** Called when all is predicted, before the first frame is finished. */
  default void begin(OutputTraces predictions) {}

  /** Adds to the closing summary. */
  default void report(ModuleContext context) {}
}
