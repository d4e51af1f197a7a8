package oct.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the viewer draws.
 *
 * @param gathers how many pages the stored frames have
 * @param place in words
 * @param isBin whether all its traces share a bin
 * @param classes the names of the offsets or tiles that a section may have
 * @param axis null where the traces' own headers label them
 * @param sides those of A and of B, as far as they were asked for
 * @param isLarge whether a map would have to wait long for its index
 */
public record View(
    Sight sight,
    long gathers,
    String place,
    boolean isBin,
    List<String> classes,
    @Nullable Ruler axis,
    List<Side> sides,
    @Nullable Side difference,
    @Nullable Overlay overlay,
    boolean isLarge) {
  /** The title of the axis across, each trace's value on it, and the names of runs of traces. */
  public record Ruler(String title, List<Double> values, List<Group> groups) {}

  public record Group(String name, int first, int count) {}

  /**
   * One dataset's traces or time slice, unless it has a fault.
   *
   * @param note what a reader should know of the traces shown
   */
  public record Side(
      String format,
      List<String> warnings,
      String note,
      String fault,
      @Nullable TracePanel panel,
      @Nullable MapPicture slice,
      @Nullable WindowSpectrum spectrum) {
    static Side failed(String fault) {
      return new Side("", List.of(), "", fault, null, null, null);
    }
  }
}
