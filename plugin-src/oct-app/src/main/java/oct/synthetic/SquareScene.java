package oct.synthetic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import oct.survey.BinGrid;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityRange;

/**
 * The layout of the paper's synthetic example, at any scale: sources, receivers and bins on square
 * grids from the origin, and every receiver live for every shot. The earth is our own.
 *
 * @param size the side of the square, in metres
 * @param noise the noise's root mean square over the signal's
 */
public record SquareScene(
    double size,
    double sourceSpacing,
    double receiverSpacing,
    int samples,
    double frequency,
    double noise,
    long seed) {

  public static final SquareScene PAPER = new SquareScene(3000, 200, 40, 551, 15, 0, 1);

  private static final double INTERVAL = 0.004;
  private static final int BIN = 20;
  private static final int OFFSET_STEP = 50;
  private static final int LONGEST_OFFSET = 2400;
  private static final int AZIMUTH = 90;

  /** Enough traces to know the signal's strength to a percent or two. */
  private static final int PROBES = 1000;

  public Survey recorded() {
    return recorded(
        Layout.shots(
            Layout.square(count(sourceSpacing), sourceSpacing),
            Layout.square(count(receiverSpacing), receiverSpacing)));
  }

  /**
   * An orthogonal survey in place of the square grids: source lines along y and receiver lines
   * along x, so far apart. Each crosses the other between two stations.
   */
  public Survey orthogonal(double lineSpacing) {
    List<Vector2> sources =
        lines(lineSpacing, sourceSpacing).stream().map(at -> new Vector2(at.y(), at.x())).toList();
    return recorded(Layout.shots(sources, lines(lineSpacing, receiverSpacing)));
  }

  private List<Vector2> lines(double apart, double spacing) {
    return IntStream.range(0, count(apart))
        .boxed()
        .flatMap(
            line ->
                IntStream.range(0, count(spacing) - 1)
                    .mapToObj(station -> new Vector2((station + 0.5) * spacing, line * apart)))
        .toList();
  }

  private Survey recorded(Layout shots) {
    Earth earth = earth();
    double deviation = noise == 0 ? 0 : noise * rootMeanSquare(earth);
    return new Survey(earth, shots, time(), Noise.inBand(deviation, frequency, time()), seed);
  }

  /** The noise-free gathers on the {@link #grid}. */
  public Survey truth() {
    return truth(0, count(BIN));
  }

  /** Those on so many of its bins each way, from that x and y on. */
  public Survey truth(double corner, int bins) {
    var grid =
        new BinGrid(
            new Vector2(corner, corner),
            new Vector2(BIN, 0),
            new Vector2(0, BIN),
            bins,
            bins,
            1,
            1);
    List<Double> offsets =
        IntStream.rangeClosed(0, longestOffset() / OFFSET_STEP)
            .mapToObj(i -> (double) i * OFFSET_STEP)
            .toList();
    return new Survey(earth(), Layout.gathers(grid, offsets, AZIMUTH), time(), Noise.NONE, seed);
  }

  /** The grid of the truth, as flow parameters. */
  public Map<String, String> grid() {
    Map<String, String> grid = new LinkedHashMap<>();
    grid.put("origin", "0,0");
    grid.put("bin", BIN + "," + BIN);
    grid.put("bins", count(BIN) + "," + count(BIN));
    grid.put("offsets", "0:" + longestOffset() + ":" + OFFSET_STEP);
    grid.put("azimuths", String.valueOf(AZIMUTH));
    return grid;
  }

  /** The velocities to search, as a flow parameter. */
  public String velocities() {
    VelocityRange range = Geology.velocities();
    return Math.round(range.slowest()) + ":" + Math.round(range.fastest());
  }

  /** The points along a side at that spacing. */
  private int count(double spacing) {
    return (int) (size / spacing + 1e-9 + 1);
  }

  private int longestOffset() {
    double scaled = LONGEST_OFFSET * Math.min(1, size / PAPER.size);
    return OFFSET_STEP * (int) (scaled / OFFSET_STEP + 1e-9);
  }

  private TimeAxis time() {
    return new TimeAxis(samples, INTERVAL, 0);
  }

  private Earth earth() {
    // The true gathers have stations beyond the square.
    double radius = Math.hypot(size + longestOffset(), size) / 2;
    return new Geology(new Vector2(size / 2, size / 2), radius, time().end(), seed)
        .earth(frequency);
  }

  private double rootMeanSquare(Earth earth) {
    var random = new SplittableRandom(seed);
    double energy = 0;
    for (int i = 0; i < PROBES; i++) {
      double[] at = random.doubles(4, 0, size).toArray();
      var position = Position.between(new Vector2(at[0], at[1]), new Vector2(at[2], at[3]));
      for (float sample : earth.trace(position, time())) {
        energy += sample * sample;
      }
    }
    return Math.sqrt(energy / PROBES / samples);
  }
}
