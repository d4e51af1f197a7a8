package oct.modules;

import oct.BadInputException;
import oct.carried.CarriedWords;
import oct.flow.ModuleContext;
import oct.plan.EstimationJob;
import oct.plan.ModuleJob;
import oct.predictor.Guidance;
import oct.predictor.Options;
import oct.predictor.Settings;
import oct.spool.Recordings;
import oct.stored.Kind;
import oct.stored.ParameterFormat;
import oct.surface.HeaderStatics;
import oct.survey.Framework;
import oct.survey.StandardHeaders;
import oct.targets.OutputGeometry;
import oct.targets.Targets;

/** Finds the events at every node, and passes them on as a parameter dataset. */
public final class ParameterEstimation extends CollectingModule {
  @Override
  public void serialInit(ModuleContext context) {
    Framework input = context.input();
    Kind.requireSeismic(input);
    Recordings.requireCoordinates(input);
    new OutputGeometry(context.parameters(), input.time(), input.unit())
        .template()
        .ifPresent(Targets::close);
    new Guidance(context);
    if (Options.vintages(context.parameters()) > 1
        && !input.headers().has(StandardHeaders.OCT_SURV.name())) {
      throw new BadInputException(
          "vintages: the input is one survey. Name each vintage as an input of its own, a file or a folder.");
    }
    CarriedWords.askedFor(context.parameters(), input);
    if (HeaderStatics.arePending(context.parameters())) {
      HeaderStatics.require(input, "statics pending");
    }
    context.declareOutput(
        ParameterFormat.provisional(Settings.provisional(context.parameters(), input)));
  }

  @Override
  ModuleJob begin(ModuleJob.Resources resources) {
    return new EstimationJob(resources);
  }
}
