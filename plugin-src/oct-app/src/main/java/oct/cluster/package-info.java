/** Batch scripts for Slurm, and the commands that submit them. See docs/slurm.md. */
package oct.cluster;
