package oct.ui;

import java.util.List;
import java.util.Objects;

/**
 * A flow file as the page edits it: perhaps unfinished, and with its comments and blank lines.
 *
 * @param name of its file, within the folder
 * @param revision a digest of that file when it was opened or saved, or empty for a new one
 * @param inside what stands between the last module and the closing tag
 */
record Draft(
    String name,
    String revision,
    List<Value> variables,
    List<Module> modules,
    Margins margins,
    String inside) {

  /** The comments and white space above an element, and the comments on its line after it. */
  record Margins(String before, String after) {
    Margins {
      Objects.requireNonNull(before);
      Objects.requireNonNull(after);
    }
  }

  /** A variable or a parameter. */
  record Value(String name, String value, Margins margins) {
    Value {
      Objects.requireNonNull(name);
      Objects.requireNonNull(value);
      Objects.requireNonNull(margins);
    }
  }

  record Module(
      String id, boolean enabled, List<Value> parameters, Margins margins, String inside) {
    Module {
      Objects.requireNonNull(id);
      parameters = List.copyOf(parameters);
      Objects.requireNonNull(margins);
      Objects.requireNonNull(inside);
    }
  }

  Draft {
    Objects.requireNonNull(name);
    Objects.requireNonNull(revision);
    variables = List.copyOf(variables);
    modules = List.copyOf(modules);
    Objects.requireNonNull(margins);
    Objects.requireNonNull(inside);
  }
}
