package oct.cli;

import picocli.AutoComplete;

/** Prints the completion script for bash and zsh. The build puts it in the package. */
final class Completion {
  private Completion() {}

  public static void main(String[] args) {
    System.out.print(AutoComplete.bash("oct", Main.commandLine()));
  }
}
