package oct.tuning;

import oct.device.Engine;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.predictor.Guide;
import oct.predictor.Options;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.Recordings;
import oct.spool.Spool;
import oct.surface.Surface;

/**
 * The last blind test again, for a stack with other apertures than its parameters were tested with.
 */
public final class Retest {
  private Retest() {}

  /** The settings with their own score. On the estimation's data, the same traces are withheld. */
  public static Settings of(
      Settings settings,
      Recordings data,
      Surface surface,
      Spool targets,
      Engine engine,
      ModuleContext context) {
    Predictor<?> predictor = settings.predictor();
    TestSite site = TestSite.of(engine, data, Guide.NONE, targets, predictor.time(), 1);
    Withholding withholding = site.setup().withholding();
    boolean termsAreRemoved = Options.removesStationTerms(Notes.in(settings.notes().properties()));
    Ground ground =
        new Ground(
            surface,
            group ->
                surface.without(
                    station -> !termsAreRemoved && withholding.withholds(station, group)));
    return settings.testedAs(Verdict.of(site.on(ground), predictor, context).notes().properties());
  }
}
