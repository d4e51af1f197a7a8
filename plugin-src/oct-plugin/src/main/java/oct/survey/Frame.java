package oct.survey;

import java.util.List;
import oct.Api;

/**
 * An ensemble of traces.
 *
 * @param number its place in the framework, from 0, with the frame axis fastest
 * @param traces at most the length of the trace axis; dead ones may be among them
 */
@Api
public record Frame(long number, List<Trace> traces) {}
