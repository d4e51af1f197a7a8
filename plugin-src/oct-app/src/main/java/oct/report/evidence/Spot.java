package oct.report.evidence;

import oct.survey.Position;
import oct.survey.Vector2;

/**
 * What is kept of a trace's header.
 *
 * @param lines its crossline and inline numbers, as x and y
 */
public record Spot(Position position, long frame, boolean live, Vector2 lines) {}
