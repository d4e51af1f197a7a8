package oct.survey;

/** The radii of one step, which may vary with time. */
public record Apertures(Aperture midpoint, Aperture halfOffset) {
  /** From the user's two apertures, of which the second is in full offset. */
  public static Apertures inFullOffset(Aperture midpoint, Aperture offset) {
    return new Apertures(midpoint, offset.times(0.5));
  }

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
