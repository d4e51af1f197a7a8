/**
 * How the modules get their work done: tile by tile, shared among devices and cluster tasks, and
 * kept as checkpoints. A {@link oct.modules.work.Workspace} says where.
 */
package oct.modules.work;
