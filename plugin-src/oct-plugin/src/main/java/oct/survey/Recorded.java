package oct.survey;

/** One trace, where it was recorded. Mirroring it is a predictor's business. */
public record Recorded(Position position, float[] samples) {}
