package oct.kinematics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import oct.survey.Position;
import oct.survey.Vector2;

class TrajectoryTest {
  @Property(seed = "1", tries = 300)
  void equalsThePapersEquationsAsPrinted(
      @ForAll("events") Event event, @ForAll("positions") Position trace) {
    double t0 = event.time();
    Vector2 h0 = event.position().halfOffset();
    Vector2 h = trace.halfOffset();
    double tn02 = t0 * t0 - event.slowness().of(h0);
    double xi0 = printedXi(event, tn02, h0);
    double xi = printedXi(event, tn02, h);
    Vector2 mcrp = event.position().midpoint().plus(h.times(xi)).minus(h0.times(xi0));
    double tn2 = (1 - xi0 * xi0) / (1 - xi * xi) * tn02;
    double tcrp = Math.sqrt(tn2 + event.slowness().of(h));
    Vector2 acrp = event.slope().times(tn2 / tn02 * t0 / tcrp);

    Trajectory trajectory = Trajectory.through(event);
    assertThat(trajectory.at(h).position().midpoint().distanceTo(mcrp)).isLessThan(1e-8);
    assertThat(trajectory.at(h).time()).isCloseTo(tcrp, within(1e-11));
    assertThat(trajectory.at(h).slope().distanceTo(acrp)).isLessThan(1e-14);
    assertThat(trajectory.timeAt(trace))
        .isCloseTo(tcrp + acrp.dot(trace.midpoint().minus(mcrp)), within(1e-11));
  }

  @Property(seed = "2", tries = 300)
  void followsADippingPlaneExactlyAtEveryOffsetAndAzimuth(
      @ForAll("planes") Plane plane,
      @ForAll("positions") Position node,
      @ForAll("vectors") Vector2 h) {
    Event crp = Trajectory.through(plane.eventAt(node)).at(h);
    assertThat(crp.time()).isCloseTo(plane.timeAt(crp.position()), within(1e-9));
    assertThat(crp.slope().distanceTo(plane.slopeAt(crp.position()))).isLessThan(1e-11);
  }

  @Property(seed = "3", tries = 300)
  void isTheSameFromEveryOneOfItsEvents(
      @ForAll("events") Event event, @ForAll("vectors") Vector2 h) {
    Trajectory first = Trajectory.through(event);
    Trajectory second = Trajectory.through(first.at(h));
    assertThat(second.zeroOffsetMidpoint().distanceTo(first.zeroOffsetMidpoint())).isLessThan(1e-8);
    assertThat(second.zeroOffsetTime()).isCloseTo(first.zeroOffsetTime(), within(1e-11));
    assertThat(second.q().distanceTo(first.q())).isLessThan(1e-14);
    assertThat(second.slowness()).isEqualTo(first.slowness());
    assertThat(second.timeAt(event.position())).isCloseTo(event.time(), within(1e-11));
  }

  @Property(seed = "4", tries = 300)
  void cannotTellSourceFromReceiver(
      @ForAll("events") Event event, @ForAll("positions") Position trace) {
    var mirrored =
        new Event(event.position().mirrored(), event.time(), event.slope(), event.slowness());
    double time = Trajectory.through(event).timeAt(trace);
    assertThat(Trajectory.through(event).timeAt(trace.mirrored())).isEqualTo(time);
    assertThat(Trajectory.through(mirrored).timeAt(trace)).isEqualTo(time);
  }

  @Property(seed = "5", tries = 300)
  void carriesAPlaneToTheNextBin(
      @ForAll("planes") Plane plane, @ForAll("positions") Position node) {
    var next =
        new Position(
            node.midpoint().plus(new Vector2(20, 0)), node.halfOffset().plus(new Vector2(0, 25)));
    Event carried = Trajectory.through(plane.eventAt(node)).carriedTo(next);
    assertThat(carried.position()).isEqualTo(next);
    assertThat(carried.time()).isCloseTo(plane.timeAt(next), within(1e-4));
    assertThat(carried.slope().distanceTo(plane.slopeAt(next))).isLessThan(1e-5);
  }

  @Example
  void hasNoEventBeforeTheDirectWave() {
    var position = new Position(Vector2.ZERO, new Vector2(500, 0));
    assertThat(Event.isotropic(position, 0.501, Vector2.ZERO, 2000).exists()).isTrue();
    assertThat(Event.isotropic(position, -0.6, Vector2.ZERO, 2000).exists()).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trajectory.through(Event.isotropic(position, 0.499, Vector2.ZERO, 2000)));
  }

  private static double printedXi(Event event, double tn02, Vector2 h) {
    double top = 2 * event.time() * event.slope().dot(h);
    return top / (tn02 + Math.sqrt(tn02 * tn02 + top * top));
  }

  @Provide
  Arbitrary<Vector2> vectors() {
    return Combinators.combine(between(-1000, 1000), between(-1000, 1000)).as(Vector2::new);
  }

  @Provide
  Arbitrary<Position> positions() {
    return Combinators.combine(vectors(), vectors()).as(Position::new);
  }

  /** Dips of up to 45 degrees. */
  @Provide
  Arbitrary<Plane> planes() {
    return Combinators.combine(between(3000, 5000), vectors(), between(1500, 5000))
        .as((depth, tilt, velocity) -> new Plane(Vector2.ZERO, depth, tilt.times(5e-4), velocity));
  }

  /** With all five parameters. */
  @Provide
  Arbitrary<Event> events() {
    Arbitrary<Symmetric2> slowness =
        Combinators.combine(between(0.5, 1), between(-0.3, 0.3), between(0.5, 1))
            .as((xx, xy, yy) -> new Symmetric2(xx * 1e-6, xy * 1e-6, yy * 1e-6));
    return Combinators.combine(
            positions(), between(1.7, 4), vectors().map(v -> v.times(8e-7)), slowness)
        .as(Event::new);
  }

  private static Arbitrary<Double> between(double low, double high) {
    return Arbitraries.doubles().between(low, high).ofScale(4);
  }
}
