package oct.modules.companions;

import static oct.survey.StandardHeaders.NMO_APLD;

import oct.flow.ModuleContext;
import oct.survey.Trace;
import org.apache.logging.log4j.LogManager;

/** Gives corrected traces their recorded times back. */
public final class InverseNmo extends MoveoutModule {
  private boolean warned;

  public InverseNmo() {
    super(false);
  }

  @Override
  float[] move(ModuleContext context, Moveout moveout, Trace trace) {
    // SEG-Y has no such word, and not every tool sets it, so it is no ground for a refusal.
    if (!warned && trace.header().get(NMO_APLD, 1) == 0) {
      warned = true;
      LogManager.getLogger(InverseNmo.class)
          .warn("NMO is removed from traces whose NMO_APLD is 0. Check that it was applied.");
    }
    return moveout.restore(trace.samples(), offset(trace.header()));
  }
}
