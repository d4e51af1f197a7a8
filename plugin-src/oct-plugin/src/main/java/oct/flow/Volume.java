package oct.flow;

import java.util.List;
import oct.Api;
import oct.survey.Frame;
import oct.survey.Framework;
import org.jspecify.annotations.Nullable;

/**
 * Frames on their way through a flow, in rising order and all of one JavaSeis volume. A volume that
 * would strain the memory travels in several parts.
 */
@Api
public final class Volume {
  /** The samples at which a module stops adding frames and passes the volume on. */
  public static final long ENOUGH_SAMPLES = 2_000_000;

  private @Nullable Framework framework;
  private List<Frame> frames = List.of();

  /** Replaces the content. */
  public void fill(Framework framework, List<Frame> frames) {
    this.framework = framework;
    this.frames = List.copyOf(frames);
  }

  public Framework framework() {
    if (framework == null) {
      throw new IllegalStateException("the volume was never filled");
    }
    return framework;
  }

  public List<Frame> frames() {
    return frames;
  }
}
