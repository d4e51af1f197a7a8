/** Batch scripts for Slurm, and the commands that submit them. See docs/operations.md. */
package oct.cluster;
