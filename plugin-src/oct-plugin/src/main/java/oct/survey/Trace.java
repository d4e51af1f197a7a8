package oct.survey;

import oct.Api;

/** A header and its samples. Whoever receives a trace owns both. */
@Api
public record Trace(Header header, float[] samples) {}
