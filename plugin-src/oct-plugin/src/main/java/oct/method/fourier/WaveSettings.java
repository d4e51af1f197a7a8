package oct.method.fourier;

import oct.survey.Reach;

/**
 * The patch and the slopes of the plane waves.
 *
 * @param patch the radii of the traces that a node fits
 * @param seconds the length of a slice of time
 * @param midpointSlope the steepest, in seconds per length unit of midpoint
 * @param offsetSlope the steepest, per length unit of full offset, beside any moveout
 */
public record WaveSettings(Reach patch, double seconds, double midpointSlope, double offsetSlope) {
  WaveSettings scaled(double midpoint, double offset) {
    return new WaveSettings(
        new Reach(patch.midpoint() * midpoint, patch.halfOffset() * offset),
        seconds,
        midpointSlope,
        offsetSlope);
  }

  WaveSettings steeper(double midpoint, double offset) {
    return new WaveSettings(patch, seconds, midpointSlope * midpoint, offsetSlope * offset);
  }

  WaveSettings longer(double factor) {
    return new WaveSettings(patch, seconds * factor, midpointSlope, offsetSlope);
  }

  public WaveSettings within(Reach largest) {
    return new WaveSettings(patch.within(largest), seconds, midpointSlope, offsetSlope);
  }
}
