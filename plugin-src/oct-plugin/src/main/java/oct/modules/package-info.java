/**
 * The flow modules. Those that regularize only check their parameters, and leave the work to a job
 * of {@code oct.plan}.
 */
package oct.modules;
