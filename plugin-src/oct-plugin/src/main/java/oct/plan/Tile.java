package oct.plan;

import java.util.List;

/** The nodes or targets that are worked together, and their number in the job from 0. */
public record Tile<M>(long number, List<M> members) {}
