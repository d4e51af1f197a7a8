/**
 * The lifecycle of a module, the descriptor that declares modules and their parameters, flow files,
 * and the runner that drives a flow as a JavaSeis host does.
 */
package oct.flow;
