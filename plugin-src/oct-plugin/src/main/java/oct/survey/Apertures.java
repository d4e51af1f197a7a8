package oct.survey;

/** The radii of one step, which may vary with time. */
public record Apertures(Aperture midpoint, Aperture halfOffset) {
  public Reach at(double seconds) {
    return new Reach(midpoint.radiusAt(seconds), halfOffset.radiusAt(seconds));
  }

  public Reach largest() {
    return new Reach(midpoint.largest(), halfOffset.largest());
  }

  public Reach smallest() {
    return new Reach(midpoint.smallest(), halfOffset.smallest());
  }
}
