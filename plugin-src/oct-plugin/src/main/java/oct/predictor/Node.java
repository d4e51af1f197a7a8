package oct.predictor;

import oct.survey.Position;

/**
 * A place at which events are found and stacked.
 *
 * @param number unique in the job, from 0; it keys the node's random numbers
 */
public record Node(long number, Position position) {}
