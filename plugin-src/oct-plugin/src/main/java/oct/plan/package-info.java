/**
 * How the modules get their work done: tile by tile, shared among devices and cluster tasks, and
 * kept as checkpoints. A {@link oct.plan.Workspace} says where.
 */
package oct.plan;
