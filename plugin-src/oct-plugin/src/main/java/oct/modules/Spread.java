package oct.modules;

import oct.flow.ModuleContext;
import oct.plan.ModuleJob;
import oct.plan.SpreadJob;
import oct.predictor.Settings;
import oct.stored.ParameterDataset;
import oct.targets.Targets;

/** Carries the stacks along their operators to the output traces, and passes those on in order. */
public final class Spread extends CollectingModule {

  @Override
  public void serialInit(ModuleContext context) {
    try (ParameterDataset parameters = new ParameterDataset(context.parameters())) {
      Settings settings = SpreadJob.settings(context, parameters);
      try (Targets targets = parameters.targets(context.parameters())) {
        context.declareOutput(SpreadJob.framework(targets, settings));
      }
    }
  }

  @Override
  ModuleJob begin(ModuleJob.Resources resources) {
    return new SpreadJob(resources);
  }
}
