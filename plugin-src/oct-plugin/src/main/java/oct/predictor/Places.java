package oct.predictor;

import java.util.function.Consumer;
import oct.survey.Position;

/** Positions that can be gone through more than once, and need not fit in memory. */
public interface Places {
  void forEach(Consumer<Position> visitor);
}
