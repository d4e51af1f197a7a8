package oct.synthetic;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import oct.survey.BinGrid;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.synthetic.Scatterer.Diffractor;
import oct.synthetic.Scatterer.Plane;

/** A small, noisy land survey with scattered stations, over three planes and two diffractors. */
public final class DemoScene {
  private static final Vector2 CENTRE = new Vector2(512_000, 6_204_000);
  private static final int SEED = 1;
  private static final double NOISE = 0.2;
  private static final int BIN = 20;
  private static final int BINS = 15;
  private static final int OFFSET_STEP = 100;
  private static final int OFFSETS = 7;
  private static final int AZIMUTH = 60;
  private static final Vector2 ORIGIN = CENTRE.minus(new Vector2(BIN, BIN).times((BINS - 1) / 2.0));

  private static final Earth EARTH =
      new Earth(
          2200,
          20,
          List.of(
              new Plane(CENTRE, 330, 5, 20, 1),
              new Plane(CENTRE, 560, 20, 110, -0.8),
              new Plane(CENTRE, 1000, 30, 230, 0.9),
              new Diffractor(CENTRE.plus(new Vector2(60, -40)), 700, 0.5),
              new Diffractor(CENTRE.plus(new Vector2(-150, 120)), 1020, -0.4)));

  private DemoScene() {}

  public static Survey recorded() {
    Random random = new Random(SEED);
    Layout shots =
        Layout.shots(
            Layout.scattered(CENTRE, 1000, 11, 0.2, random),
            Layout.scattered(CENTRE, 1000, 14, 0.1, random));
    return new Survey(EARTH, shots, new TimeAxis(226, 0.004, 0.2), NOISE, SEED);
  }

  /** The noise-free gathers on the grid of {@link #parameters}. */
  public static Survey truth() {
    var bins = new BinGrid(ORIGIN, new Vector2(BIN, 0), new Vector2(0, BIN), BINS, BINS, 1, 1);
    List<Double> offsets =
        IntStream.range(0, OFFSETS).mapToObj(i -> (double) i * OFFSET_STEP).toList();
    return recorded().truthAt(Layout.gathers(bins, offsets, AZIMUTH));
  }

  /** The output grid and a wide range of velocities, as flow parameters. */
  public static Map<String, String> parameters() {
    return Map.of(
        "velocity", "1500:3500",
        "origin", ORIGIN.x() + "," + ORIGIN.y(),
        "bin", BIN + "," + BIN,
        "bins", BINS + "," + BINS,
        "offsets", "0:" + (OFFSETS - 1) * OFFSET_STEP + ":" + OFFSET_STEP,
        "azimuths", String.valueOf(AZIMUTH));
  }
}
