package oct.modules.companions;

import static oct.survey.StandardHeaders.NMO_APLD;

import oct.BadInputException;
import oct.flow.ModuleContext;
import oct.survey.Trace;

/** Flattens reflections with stacking velocities. */
public final class Nmo extends MoveoutModule {
  public Nmo() {
    super(true);
  }

  @Override
  float[] move(ModuleContext context, Moveout moveout, Trace trace) {
    if (trace.header().get(NMO_APLD) == 1) {
      throw new BadInputException(
          "The input has had NMO applied already (NMO_APLD is 1). Leave NMO out, or put Inverse NMO"
              + " before it.");
    }
    double percent = context.parameters().number("stretch").orElse(0.0);
    return moveout.correct(
        trace.samples(), offset(trace.header()), percent > 0 ? percent / 100 : Moveout.ANY_STRETCH);
  }
}
