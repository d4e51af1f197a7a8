package oct.modules;

import oct.flow.ModuleContext;
import oct.plan.ModuleJob;
import oct.plan.StackJob;
import oct.predictor.Settings;
import oct.spool.Recordings;
import oct.stored.Kind;
import oct.stored.ParameterDataset;
import oct.stored.StackFormat;
import oct.surface.HeaderStatics;

/** Sums the input along the events of a parameter dataset, and passes on a stack dataset. */
public final class Stack extends CollectingModule {
  @Override
  public void serialInit(ModuleContext context) {
    Kind.requireSeismic(context.input());
    Recordings.requireCoordinates(context.input());
    try (ParameterDataset parameters = new ParameterDataset(context.parameters())) {
      parameters.requireFit(context.input());
      if (HeaderStatics.arePending(parameters.notes())) {
        HeaderStatics.require(
            context.input(), parameters.name() + " was estimated with statics pending");
      }
      Settings settings = parameters.settings().forStack(context.parameters());
      context.declareOutput(new StackFormat(parameters, settings).framework());
    }
  }

  @Override
  ModuleJob begin(ModuleJob.Resources resources) {
    return new StackJob(resources);
  }
}
