package oct.modules;

import oct.flow.CheckedAhead;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.plan.Difference;
import oct.plan.ModuleJob;
import oct.plan.SpreadJob;
import oct.predictor.Settings;
import oct.stored.ParameterDataset;
import oct.survey.Framework;
import oct.targets.Targets;

/** Carries the stacks along their operators to the output traces, and passes those on in order. */
public final class Spread extends CollectingModule implements CheckedAhead {
  @Override
  public void checkAhead(Parameters given) {
    Difference.check(given);
  }

  @Override
  public void serialInit(ModuleContext context) {
    checkAhead(context.parameters());
    try (ParameterDataset parameters = new ParameterDataset(context.parameters())) {
      Settings settings = SpreadJob.settings(context, parameters);
      try (Targets targets = parameters.targets(context.parameters())) {
        Framework output = SpreadJob.framework(targets, settings, parameters);
        Difference.checkRecorded(context.parameters(), output);
        context.declareOutput(output);
      }
    }
  }

  @Override
  ModuleJob begin(ModuleJob.Resources resources) {
    return new SpreadJob(resources);
  }
}
