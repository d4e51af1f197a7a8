package oct.cluster;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import oct.BadInputException;

/**
 * A script for sbatch that runs one command. Whatever the user named stays text: it is quoted for
 * the shell, and kept out of the directives, for which Slurm has other rules.
 *
 * @param directives sbatch's options by their long names
 */
public record BatchScript(Map<String, String> directives, Path folder, List<String> command) {
  private static final Pattern SAFE = Pattern.compile("[\\w.,:+=@/-]+");

  public BatchScript {
    directives.forEach(
        (name, value) -> {
          if (!SAFE.matcher(value).matches()) {
            throw new BadInputException(
                "--"
                    + name
                    + ": Slurm takes letters, digits and . , : + = @ / _ - here. Mend the value.");
          }
        });
  }

  public String text() {
    StringBuilder text = new StringBuilder("#!/bin/bash\n");
    directives.forEach((name, value) -> text.append("#SBATCH --" + name + "=" + value + "\n"));
    text.append("#SBATCH --requeue\n");
    text.append("cd -- " + quoted(folder.toString()) + " || exit\n");
    return text.append("exec ").append(line(command)).append('\n').toString();
  }

  /** A command as bash would take it. */
  public static String line(List<String> words) {
    return String.join(" ", words.stream().map(BatchScript::quoted).toList());
  }

  private static String quoted(String word) {
    if (SAFE.matcher(word).matches()) {
      return word;
    }
    StringBuilder text = new StringBuilder("'");
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c == '\'') {
        text.append("'\\''");
      } else if (c < ' ') {
        // Spelt out, since sbatch refuses a script with a carriage return in it.
        text.append("'$'\\x").append(HexFormat.of().toHexDigits((byte) c)).append("''");
      } else {
        text.append(c);
      }
    }
    return text.append('\'').toString();
  }
}
