package oct.flow;

import java.util.Optional;
import oct.survey.Framework;

/** A module's context that can look past the modules in between, to the head of the flow. */
public interface FlowHead {
  /** What the first module of the flow has declared. */
  Optional<Framework> head();
}
