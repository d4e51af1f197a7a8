package oct.cli;

import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.REC_ELEV;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.REQUIRED;
import static oct.survey.StandardHeaders.SOU_ELEV;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.HeaderPoint;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;

/** Small marine surveys in water of 1500 m/s, modelled exactly by image sources. */
final class Sea {
  static final double WATER = 1500;
  static final Vector2 CENTRE = new Vector2(431000, 6712000);
  static final TimeAxis TIME = new TimeAxis(130, 0.004, 0);
  static final HeaderField SAIL_SEQ =
      HeaderField.of("SAIL_SEQ", HeaderField.Type.INTEGER, "Sail line");
  static final HeaderField TIDE = HeaderField.of("TIDE", HeaderField.Type.FLOAT, "Tide");
  static final HeaderField WB_TIME =
      HeaderField.of("WB_TIME", HeaderField.Type.FLOAT, "Sea-floor time");
  static final HeaderField SOU_H2OD = GroundWord.WATER_DEPTH.of(true);
  static final HeaderLayout PLAIN =
      new HeaderLayout(REQUIRED)
          .with(List.of(SOU_XD, SOU_YD, REC_XD, REC_YD, SOU_ELEV, REC_ELEV, FFID));
  private static final HeaderLayout SHOP = PLAIN.with(List.of(SAIL_SEQ, TIDE, WB_TIME, SOU_H2OD));

  /** They leave nothing to tune. */
  static final List<String> GIVEN =
      Hill.words(
          "--velocity 1400:2600 --midpoint-aperture 130 --offset-aperture 300 --band 50 --events 2 --operator 3 --gate 3 --max-slope 0.0003 --reciprocity yes --surface-consistent no --waves no --engine java");

  private Sea() {}

  static double waterDepth(Vector2 place) {
    return 150 + 0.02 * (place.x() - CENTRE.x()) - 0.03 * (place.y() - CENTRE.y());
  }

  /** A flat reflection in 2000 m/s. */
  static float[] primary(Position at) {
    return Hill.ricker(TIME, Math.hypot(0.25, at.offset() / 2000), 1);
  }

  /** Sail line 101 runs east to the south of the centre, and 102 west to the north of it. */
  static int sailLine(Vector2 midpoint) {
    return midpoint.y() < CENTRE.y() ? 101 : 102;
  }

  /**
   * Two sail lines, each with two cables 100 m apart and flip-flop guns, at offsets of 150 to 450
   * m.
   */
  static Whole streamers(Function<Position, float[]> earth, double noise, int seed) {
    List<Frame> frames = new ArrayList<>();
    Random random = new Random(seed);
    for (int heading : new int[] {1, -1}) {
      for (int shot = -14; shot <= 14; shot++) {
        Vector2 boat =
            CENTRE.plus(
                new Vector2(25 * shot + 150 * heading + 10 * random.nextDouble(), -50 * heading));
        Vector2 source = boat.plus(new Vector2(0, shot % 2 == 0 ? 25 : -25));
        List<Trace> traces = new ArrayList<>();
        for (int channel = 0; channel < 26; channel++) {
          Position at =
              Position.between(
                  source,
                  boat.plus(
                      new Vector2(
                          -heading * (150 + 25 * (channel % 13)), channel < 13 ? -50 : 50)));
          Trace trace = trace(at, earth.apply(at), SHOP, noise, random);
          trace.header().set(FFID, frames.size() + 1);
          trace.header().set(SAIL_SEQ, sailLine(at.midpoint()) + 100 * (seed - 1));
          trace.header().set(TIDE, 0.4 * heading);
          trace.header().set(WB_TIME, 2000 * waterDepth(at.midpoint()) / WATER);
          trace.header().set(SOU_H2OD, waterDepth(source));
          traces.add(trace);
        }
        frames.add(new Frame(frames.size(), traces));
      }
    }
    return whole(frames);
  }

  static Trace trace(
      Position at, float[] samples, HeaderLayout layout, double noise, Random random) {
    Trace trace = new Trace(new Header(layout), samples);
    IntStream.range(0, samples.length)
        .forEach(s -> samples[s] += (float) (noise * random.nextGaussian()));
    HeaderPoint.SOURCE.set(trace.header(), at.source());
    HeaderPoint.RECEIVER.set(trace.header(), at.receiver());
    trace.header().set(TRC_TYPE, LIVE);
    return trace;
  }

  /** In one volume, with the fourth axis that the host's reader needs. */
  static Whole whole(List<Frame> frames) {
    Trace first = frames.get(0).traces().get(0);
    return new Whole(
        Framework.of(
            new TimeAxis(first.samples().length, TIME.interval(), 0),
            List.of(
                Axis.counting("SEQNO", frames.get(0).traces().size()),
                Axis.counting("FRAME", frames.size()),
                Axis.counting("VOLUME", 1)),
            first.header().layout(),
            LengthUnit.METRES),
        frames);
  }

  /** Bins of 25 m about the centre. */
  static List<String> bins(int count, String offsets) {
    double half = 12.5 * (count - 1);
    return Hill.words(
        "--origin "
            + (CENTRE.x() - half)
            + ","
            + (CENTRE.y() - half)
            + " --bin 25,25 --bins "
            + count
            + ","
            + count
            + " --offsets "
            + offsets
            + " --azimuths 90");
  }

  /** A flat sea floor at 60 m and two of its multiples, with spherical spreading. */
  static float[] shallow(Position at) {
    float[] samples = new float[TIME.count()];
    for (int bounce = 1; bounce <= 3; bounce++) {
      double path = Math.hypot(at.offset(), 120 * bounce);
      samples =
          ArrayMath.add(
              samples, Hill.ricker(TIME, path / WATER, Math.pow(-0.6, bounce - 1) * 200 / path));
    }
    return samples;
  }

  /** An uneven sea floor. */
  static double floor(Vector2 place) {
    return 150
        + 15
            * Math.sin((place.x() - CENTRE.x()) / 50 + 1)
            * Math.cos((place.y() - CENTRE.y()) / 70);
  }

  /**
   * What a node on it records: the direct wave, a reflection from a dipping plane, and that one's
   * ghost from the surface.
   */
  static float[] atNode(Position at) {
    Vector2 shot = at.source().minus(CENTRE);
    double dip = Math.toRadians(10);
    double distance = 250 * Math.cos(dip) - shot.x() * Math.sin(dip);
    double aside =
        at.receiver().distanceTo(at.source().plus(new Vector2(2 * distance * Math.sin(dip), 0)));
    double image = 2 * distance * Math.cos(dip);
    double depth = floor(at.receiver());
    TimeAxis time = new TimeAxis(160, TIME.interval(), 0);
    return ArrayMath.add(
        Hill.ricker(time, Math.hypot(at.offset(), depth) / WATER, 1),
        ArrayMath.sub(
            Hill.ricker(time, Math.hypot(aside, image - depth) / WATER, 0.5),
            Hill.ricker(time, Math.hypot(aside, image + depth) / WATER, 0.4)));
  }

  /**
   * A square of shots 40 m apart, into nodes at those places from the centre. They may be labelled
   * as each other.
   */
  static Whole nodes(int shotsEachWay, List<Vector2> places, double noise, boolean swapped) {
    List<Frame> frames = new ArrayList<>();
    Random random = new Random(1);
    for (Vector2 place : places) {
      List<Trace> traces = new ArrayList<>();
      for (int shot = 0; shot < shotsEachWay * shotsEachWay; shot++) {
        Position at =
            Position.between(CENTRE.plus(onSquare(shot, shotsEachWay, 40)), CENTRE.plus(place));
        traces.add(trace(swapped ? at.mirrored() : at, atNode(at), PLAIN, noise, random));
        traces.get(shot).header().set(swapped ? SOU_ELEV : REC_ELEV, -floor(at.receiver()));
      }
      frames.add(new Frame(frames.size(), traces));
    }
    return whole(frames);
  }

  static Vector2 onSquare(int index, int eachWay, double spacing) {
    int row = index / eachWay;
    return new Vector2(index % eachWay - (eachWay - 1) / 2.0, row - (eachWay - 1) / 2.0)
        .times(spacing);
  }
}
