package oct.engine;

import java.util.List;
import oct.survey.Position;

/**
 * The recorded traces that a tile can reach, each once, in an order that does not depend on the
 * input's. They are live and finite, and lie on the method's time axis. Engines do not change them.
 */
public record Gather(List<Recorded> traces) {
  /** One trace, where it was recorded. Mirroring it is the engine's business. */
  public record Recorded(Position position, float[] samples) {}
}
