package oct.qc;

/**
 * The three measures of time-lapse repeatability. One that the traces do not determine is NaN.
 *
 * @param nrms 200 RMS(a - b) / (RMS a + RMS b), in per cent
 * @param predictability after Kragh and Christie (2002), in per cent
 * @param shift in ms, and positive where b is later than a
 */
public record Likeness(double nrms, double predictability, double shift) {}
