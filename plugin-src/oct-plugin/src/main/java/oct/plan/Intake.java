package oct.plan;

import java.util.Optional;
import java.util.function.UnaryOperator;
import oct.predictor.Guidance.Prior;
import oct.spool.Recordings;
import oct.spool.Spool;
import oct.stored.ParameterFormat;
import oct.surface.Surface;
import oct.surface.Topography;
import oct.targets.MuteField;
import oct.targets.Targets;

/**
 * What the Estimation module knows once its input has ended.
 *
 * @param places the targets, by position
 * @param blank the stations, unless the survey has no fixed ones
 * @param headers adds the carried header words to a parameter dataset
 * @param notes where to keep what depends on all of this
 */
record Intake(
    Recordings data,
    Targets targets,
    Spool places,
    Prior prior,
    Optional<Surface> blank,
    Topography ground,
    MuteField mutes,
    UnaryOperator<ParameterFormat.Output> headers,
    String device,
    Checkpoints notes) {}
