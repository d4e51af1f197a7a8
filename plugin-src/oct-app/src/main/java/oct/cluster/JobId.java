package oct.cluster;

import java.util.List;

/**
 * A job as sbatch names it: its number, and its cluster where there are several.
 *
 * @param cluster empty for the local one
 */
public record JobId(String number, String cluster) {
  /** From "123" or "123;cluster". */
  public static JobId parse(String text) {
    String[] parts = text.split(";", 2);
    return new JobId(parts[0], parts.length > 1 ? parts[1] : "");
  }

  public String text() {
    return cluster.isEmpty() ? number : number + ";" + cluster;
  }

  /** For the user. */
  public String words() {
    return cluster.isEmpty() ? number : number + " on cluster " + cluster;
  }

  /** What sends one of Slurm's commands to its cluster. */
  List<String> options() {
    return cluster.isEmpty() ? List.of() : List.of("--clusters=" + cluster);
  }
}
