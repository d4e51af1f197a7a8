package oct.synthetic;

import oct.survey.Position;
import oct.survey.TimeAxis;

/** What an earth gives back to a source and a receiver, without noise. */
public interface Response {
  float[] trace(Position position, TimeAxis time);
}
