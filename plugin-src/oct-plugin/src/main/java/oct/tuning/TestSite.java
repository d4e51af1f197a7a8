package oct.tuning;

import java.util.List;
import java.util.Optional;
import oct.device.Engine;
import oct.predictor.Guide;
import oct.predictor.Tuning;
import oct.spool.Entry;
import oct.spool.Recordings;
import oct.spool.Spool;
import oct.surface.Surface;
import oct.surface.SurfaceFit;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.TimeAxis;

/**
 * Where and how the blind tests of one job are made. That depends on the data and the targets
 * alone.
 */
record TestSite(
    BlindTest.Setup setup,
    Tuning.Start start,
    FirstAperture aperture,
    List<Position> targets,
    boolean isLarge) {
  static final int SAMPLED = 256;

  /** About the traces that one trial may search, over all its areas. */
  private static final int TRACES_A_TRIAL = 8000;

  private static final int FEWEST_PLACES = 6;
  private static final int MOST_PLACES = 200;

  /** Places that hold about a hundred sealed traces, however sparse. */
  private static final int ENOUGH_SEALED = 64;

  /** Beside a job with so many targets, the trials cost little. */
  private static final int MANY_TARGETS = 200_000;

  static TestSite of(
      Engine engine, Recordings data, Guide guide, Spool allTargets, TimeAxis time, int vintages) {
    List<Entry> sample = Sample.of(data.spool(), SAMPLED);
    List<Recorded> traces = sample.stream().map(data::read).toList();
    FirstAperture aperture = FirstAperture.of(data.spool(), sample);
    List<Position> targets = Sample.amid(data.spool(), aperture.reach(), allTargets, SAMPLED);
    Withholding withholding =
        Withholding.likeTheGaps(data.spool(), targets, aperture.reach()).among(vintages);
    return new TestSite(
        new BlindTest.Setup(engine, data, guide, withholding, new Balance(traces, time)),
        new Tuning.Start(traces, aperture.reach()),
        aperture,
        targets,
        allTargets.size() > MANY_TARGETS);
  }

  /**
   * The same, with a fitted surface taken out. An output without the stations' terms need not
   * predict them, so the test is then told those of the withheld stations.
   */
  TestSite on(Surface surface, SurfaceFit fit, boolean termsAreRemoved) {
    return on(
        new Ground(
            surface,
            group ->
                termsAreRemoved
                    ? surface
                    : fit.without(at -> setup.withholding().groupOf(at) == group)));
  }

  TestSite on(Ground ground) {
    return new TestSite(setup.on(ground), start, aperture, targets, isLarge);
  }

  Optional<NearGap> nearGap() {
    return NearGap.of(setup.data().spool(), targets, aperture.reach());
  }

  /** The same, with the nearest offsets withheld, at the targets in that gap. */
  TestSite in(NearGap gap) {
    Surface surface = setup.ground().whole;
    return new TestSite(
        new BlindTest.Setup(
                setup.engine(),
                setup.data(),
                setup.guide(),
                Withholding.like(gap, setup.data().spool(), aperture.reach())
                    .among(setup.withholding().vintages()),
                setup.balance())
            .on(new Ground(surface, any -> surface)),
        start,
        aperture,
        targets.stream().filter(at -> at.offset() < gap.recorded()).toList(),
        isLarge);
  }

  /** The test that the trials make. */
  BlindTest open() {
    return new BlindTest(setup, false, targets, aperture.reach(), places());
  }

  /** The last test. Sparse places are cheap, and each holds few sealed traces. */
  BlindTest sealed() {
    return new BlindTest(
        setup,
        true,
        targets,
        aperture.reach(),
        Math.min(
            SAMPLED,
            Math.max(
                2 * places(), aperture.isSparse() ? Math.min(ENOUGH_SEALED, 4 * places()) : 0)));
  }

  boolean trialsAreCheap() {
    return places() > 4 * FEWEST_PLACES || isLarge;
  }

  private int places() {
    return Math.max(FEWEST_PLACES, Math.min(MOST_PLACES, TRACES_A_TRIAL / aperture.traces()));
  }
}
