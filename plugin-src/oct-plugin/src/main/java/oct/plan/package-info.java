/**
 * How the work gets done. A {@link oct.plan.Plan} lists passes over tiles and the reductions
 * between them, and one loop runs it, alone or on a cluster. Finished tiles are kept as
 * checkpoints.
 */
package oct.plan;
