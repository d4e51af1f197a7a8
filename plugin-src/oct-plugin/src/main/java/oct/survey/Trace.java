package oct.survey;

/** A header and its samples. Whoever receives a trace owns both. */
public record Trace(Header header, float[] samples) {}
