package oct.view;

import java.util.Objects;
import oct.view.Overlay.Shown;
import oct.view.WindowSpectrum.Window;
import org.jspecify.annotations.Nullable;

/**
 * What the viewer is to show of its datasets.
 *
 * @param step how many gathers, lines or samples to go on from the sight
 * @param inline with the crossline, the numbers of a bin to go to
 * @param cdp or its CDP number
 * @param skipsNmo whether a stack takes the traces as they are
 * @param spectrum the window whose spectra are wanted
 */
public record ViewOrder(
    Sight sight,
    int step,
    @Nullable Long inline,
    @Nullable Long crossline,
    @Nullable Long cdp,
    @Nullable Processing processing,
    @Nullable Shown attribute,
    boolean skipsNmo,
    boolean difference,
    @Nullable Window spectrum) {
  public ViewOrder {
    Objects.requireNonNull(sight);
  }

  public static ViewOrder of(Sight sight) {
    return new ViewOrder(sight, 0, null, null, null, null, null, false, false, null);
  }

  Processing display() {
    return Objects.requireNonNullElse(processing, Processing.NONE);
  }
}
