package oct.cli;

import java.nio.file.Path;
import java.util.List;
import oct.BadInputException;

/** The arguments of a command that takes any number of inputs and then one output. */
record InputsAndOutput(List<Path> inputs, Path output) {
  static InputsAndOutput of(List<Path> names) {
    if (names.size() < 2) {
      throw new BadInputException(
          "Missing the output's name, OUT. Give one input or more, and then the output.");
    }
    return new InputsAndOutput(names.subList(0, names.size() - 1), names.get(names.size() - 1));
  }
}
