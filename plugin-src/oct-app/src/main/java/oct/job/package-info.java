/**
 * What surrounds the flows of a command: progress, signals, the lock on the outputs, finished work
 * and the phases on a cluster. See docs/operations.md.
 */
package oct.job;
