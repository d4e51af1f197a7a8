/** Finished work on disk, from which a job carries on. See docs/operations.md. */
package oct.modules.checkpoint;
