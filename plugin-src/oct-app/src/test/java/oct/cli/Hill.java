package oct.cli;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.CHAN;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.REC_ELEV;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.REQUIRED;
import static oct.survey.StandardHeaders.SOU_ELEV;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;

import edu.mines.jtk.util.ArrayMath;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Hash;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.HeaderPoint;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;

/**
 * A small orthogonal survey on a hillside, over two reflectors in 2000 m/s. Sources lie on lines
 * along y and receivers on lines along x, 120 m apart, with a station every 40 m.
 *
 * @param earth the samples at a position, at the datum
 */
record Hill(Function<Position, float[]> earth, double noise, Consumer<Trace> change) {
  static final TimeAxis TIME = new TimeAxis(130, 0.004, 0);
  static final Hill PLAIN = new Hill(at -> reflections(TIME, at, 0), 0.02, trace -> {});
  static final Vector2 CENTRE = new Vector2(5000, 8000);

  /** They leave nothing to tune. */
  static final List<String> GIVEN =
      words(
          "--velocity 1600:2600 --midpoint-aperture 130 --offset-aperture 420 --band 50 --events 1 --operator 3 --gate 3 --max-slope 0.0003 --reciprocity yes --surface-consistent no --waves no --engine java");

  static final List<String> BINS = words("--origin 4970,7970 --bin 20,20 --bins 4,4");
  static final List<String> GRID =
      words(String.join(" ", BINS) + " --offsets 100:300:100 --azimuths 90");
  static final List<String> TILES =
      words(
          String.join(" ", BINS)
              + " --inline-offsets -240:240:240 --crossline-offsets -120:120:240");

  static final HeaderField SOURCE_STATIC = GroundWord.STATIC.of(true);
  static final HeaderField RECEIVER_STATIC = GroundWord.STATIC.of(false);
  static final HeaderField SOURCE_DEPTH = GroundWord.DEPTH.of(true);
  private static final HeaderLayout LAYOUT =
      new HeaderLayout(REQUIRED)
          .with(List.of(SOU_XD, SOU_YD, REC_XD, REC_YD, FFID, CHAN, CDP, ILINE_NO, XLINE_NO))
          .with(GroundWord.ofStations());

  static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  static double height(Vector2 place) {
    return 300 + 0.05 * (place.x() - CENTRE.x()) + 8 * Math.sin((place.y() - CENTRE.y()) / 200);
  }

  /** To a datum at 280 m, in whole ms. */
  static double correction(Vector2 place) {
    return Math.rint((280 - height(place)) / 2);
  }

  static float[] reflections(TimeAxis time, Position at, double delay) {
    return ArrayMath.sub(
        ricker(time, Math.hypot(0.2, at.offset() / 2000) + delay, 1),
        ricker(time, Math.hypot(0.36, at.offset() / 2000) + delay, 1));
  }

  static float[] ricker(TimeAxis time, double arrival, double amplitude) {
    float[] samples = new float[time.count()];
    for (int s = 0; s < samples.length; s++) {
      double phase = Math.pow(Math.PI * 20 * (time.timeAt(s) - arrival), 2);
      samples[s] = (float) (amplitude * (1 - 2 * phase) * Math.exp(-phase));
    }
    return samples;
  }

  Hill over(Function<Position, float[]> other) {
    return new Hill(other, noise, change);
  }

  Hill withNoise(double deviation) {
    return new Hill(earth, deviation, change);
  }

  Hill with(Consumer<Trace> more) {
    return new Hill(earth, noise, change.andThen(more));
  }

  Hill withStatics() {
    return with(
        trace -> {
          trace.header().set(SOURCE_STATIC, correction(placeOf(trace).source()));
          trace.header().set(RECEIVER_STATIC, correction(placeOf(trace).receiver()));
        });
  }

  static Position placeOf(Trace trace) {
    return trace.header().position().orElseThrow();
  }

  private static List<Vector2> stations(int lines, boolean sources) {
    int each = 3 * lines - 1;
    return IntStream.range(0, lines * each)
        .mapToObj(
            i -> new Vector2(60 * (2 * (i / each) + 1 - lines), 20 * (2 * (i % each) + 1 - each)))
        .map(at -> CENTRE.plus(sources ? at : new Vector2(at.y(), at.x())))
        .toList();
  }

  Whole shots() {
    return shots(5, 170);
  }

  /** With so many lines each way, and the midpoints within that radius. */
  Whole shots(int lines, double radius) {
    List<Frame> frames = new ArrayList<>();
    for (Vector2 source : stations(lines, true)) {
      List<Trace> traces = new ArrayList<>();
      for (Vector2 receiver : stations(lines, false)) {
        Position at = Position.between(source, receiver);
        if (at.offset() <= 420 && at.midpoint().distanceTo(CENTRE) <= radius) {
          traces.add(trace(at, frames.size() + 1, traces.size() + 1));
        }
      }
      frames.add(new Frame(frames.size(), traces));
    }
    int samples = earth.apply(new Position(CENTRE, Vector2.ZERO)).length;
    return new Whole(
        Framework.of(
            new TimeAxis(samples, TIME.interval(), 0),
            List.of(Axis.counting("SEQNO", frames.size()), Axis.counting("FRAME", frames.size())),
            LAYOUT,
            LengthUnit.METRES),
        frames);
  }

  private Trace trace(Position at, int record, int channel) {
    Trace trace = new Trace(new Header(LAYOUT), earth.apply(at));
    Random random = new Random(Hash.of(1, at));
    IntStream.range(0, trace.samples().length)
        .forEach(s -> trace.samples()[s] += (float) (noise * random.nextGaussian()));
    Header header = trace.header();
    HeaderPoint.SOURCE.set(header, at.source());
    HeaderPoint.RECEIVER.set(header, at.receiver());
    Map.of(TRC_TYPE, LIVE, FFID, record, CHAN, channel, SOURCE_DEPTH, 12).forEach(header::set);
    header.set(SOU_ELEV, height(at.source()));
    header.set(REC_ELEV, height(at.receiver()));
    change.accept(trace);
    return trace;
  }

  /** Of some traces against what they should hold, in dB. */
  static double score(List<Trace> traces, Function<Trace, float[]> truth) {
    assertThat(traces).isNotEmpty();
    double signal = traces.stream().mapToDouble(trace -> energy(truth.apply(trace))).sum();
    return 10
        * Math.log10(
            signal
                / traces.stream()
                    .mapToDouble(
                        trace -> energy(ArrayMath.sub(truth.apply(trace), trace.samples())))
                    .sum());
  }

  double score(List<Trace> traces) {
    return score(traces, trace -> earth.apply(placeOf(trace)));
  }

  static double energy(float[] samples) {
    return ArrayMath.sum(ArrayMath.mul(samples, samples));
  }

  /** The 4-byte word at a byte of each trace header of a SEG-Y file of floats. */
  static int[] wordsAt(int first, Path segy) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(segy));
    int length = 240 + 4 * file.getChar(3220);
    return IntStream.range(0, (file.limit() - 3600) / length)
        .map(trace -> file.getInt(3600 + trace * length + first - 1))
        .toArray();
  }

  static String textHeader(Path segy) throws IOException {
    return new String(Files.readAllBytes(segy), 0, 3200, Charset.forName("IBM037"));
  }

  static void refused(String cause, Object... command) {
    Oct result = Oct.run(command);
    assertThat(result.exit()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains(cause).doesNotContain("Estimating", "note: the output takes");
  }
}
