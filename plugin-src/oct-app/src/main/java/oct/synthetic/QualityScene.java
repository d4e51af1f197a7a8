package oct.synthetic;

import edu.mines.jtk.util.ArrayMath;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import oct.survey.BinGrid;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** The surveys on which {@code oct bench --quality} is scored. Each has one kind of difficulty. */
public enum QualityScene {
  /** Sources every 200 m and receivers every 40 m, to bins of 20 m, without noise. */
  LAND_CLEAN,
  /** Scattered stations, half the traces lost, and noise as strong as the signal. */
  LAND_NOISY,
  /** A wavelet of 35 Hz, with three quarters of the traces lost. */
  LAND_ALIASED,
  /** A velocity that varies by 16 % with azimuth. */
  LAND_AZIMUTHAL,
  /** A 2D line with a third of its shots lost, and no near offsets. */
  LINE,
  /** A finite-difference wavefield over thin beds and faults. Its lost shots are asked for. */
  WAVE_LINE;

  /** What is given, and the noise-free traces that are asked for. */
  public record Exam(Survey recorded, Survey truth) {}

  /** It holds every velocity of every scene. */
  public static final String VELOCITIES = "1500:3500";

  private static final double SIZE = 1200;
  private static final Vector2 CENTRE = new Vector2(SIZE / 2, SIZE / 2);
  private static final TimeAxis TIME = new TimeAxis(276, 0.004, 0);

  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Exam model(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Geology geology = new Geology(CENTRE, SIZE, TIME.end(), seed);
    Layout regular = Layout.shots(Layout.square(7, 200), Layout.square(31, 40));
    return switch (this) {
      case LAND_CLEAN -> exam(geology.earth(15), regular, gathers(90), 15, 0, seed);
      case LAND_NOISY ->
          exam(
              geology.earth(15),
              thinned(
                  Layout.shots(
                      Layout.scattered(CENTRE, SIZE, 7, 0, random),
                      Layout.scattered(CENTRE, SIZE, 31, 0, random)),
                  0.5,
                  seed),
              gathers(90),
              15,
              1,
              seed);
      case LAND_ALIASED ->
          exam(geology.earth(35), thinned(regular, 0.25, seed), gathers(90), 35, 0.3, seed);
      case LAND_AZIMUTHAL ->
          exam(elliptical(geology.earth(20)), regular, gathers(30), 20, 0.3, seed);
      case LINE -> line(geology.earth(25), random, seed);
      case WAVE_LINE -> waveLine(random, seed);
    };
  }

  private static Exam line(Response earth, RandomGenerator random, long seed) {
    List<Vector2> sources =
        stations(25, CENTRE.y()).stream().filter(at -> random.nextInt(3) > 0).toList();
    Layout shots =
        Layout.shots(sources, stations(25, CENTRE.y())).keeping(at -> at.offset() >= 100);
    var bins =
        new BinGrid(
            new Vector2(400, CENTRE.y()), new Vector2(12.5, 0), new Vector2(0, 12.5), 33, 1, 1, 1);
    return exam(earth, shots, Layout.gathers(bins, offsets(), 90), 25, 0.3, seed);
  }

  private static Exam waveLine(RandomGenerator random, long seed) {
    Response earth = new Wavefield(new FaultedBeds(SIZE, 900, seed)::velocityAt, SIZE, 900, 20);
    // The first and the last shot stay, since gaps are filled and a survey is not extended.
    Map<Boolean, List<Vector2>> lost =
        stations(25, 0).stream()
            .collect(Collectors.partitioningBy(at -> at.x() % SIZE > 0 && random.nextInt(3) == 0));
    List<Vector2> receivers = stations(12.5, 0);
    return exam(
        earth,
        Layout.shots(lost.getOrDefault(false, List.of()), receivers),
        Layout.shots(lost.getOrDefault(true, List.of()), receivers),
        20,
        0.3,
        seed);
  }

  /** The noise is its root mean square over the signal's. */
  private static Exam exam(
      Response earth, Layout given, Layout asked, double frequency, double noise, long seed) {
    double power =
        IntStream.range(0, asked.frames())
            .boxed()
            .flatMap(frame -> asked.frame().apply(frame).stream())
            .map(at -> earth.trace(at, TIME))
            .mapToDouble(samples -> ArrayMath.sum(ArrayMath.mul(samples, samples)) / samples.length)
            .average()
            .orElseThrow();
    Survey recorded =
        new Survey(
            earth, given, TIME, Noise.inBand(noise * Math.sqrt(power), frequency, TIME), seed);
    return new Exam(recorded, recorded.truthAt(asked));
  }

  /** Shrinking the map along x is exactly a velocity that is so much faster along x. */
  private static Response elliptical(Response earth) {
    UnaryOperator<Vector2> shrunk = at -> new Vector2(at.x() / 1.16, at.y());
    return (at, time) ->
        earth.trace(new Position(shrunk.apply(at.midpoint()), shrunk.apply(at.halfOffset())), time);
  }

  private static Layout thinned(Layout whole, double kept, long seed) {
    return whole.keeping(at -> new SplittableRandom(Hash.of(-seed, at)).nextDouble() < kept);
  }

  private static Layout gathers(double azimuth) {
    return Layout.gathers(
        new BinGrid(new Vector2(460, 460), new Vector2(20, 0), new Vector2(0, 20), 15, 15, 1, 1),
        offsets(),
        azimuth);
  }

  private static List<Double> offsets() {
    return IntStream.rangeClosed(0, 14).mapToObj(i -> 50.0 * i).toList();
  }

  private static List<Vector2> stations(double spacing, double y) {
    return IntStream.rangeClosed(0, (int) (SIZE / spacing))
        .mapToObj(i -> new Vector2(i * spacing, y))
        .toList();
  }
}
