/**
 * The default method: its settings, its steps, its codec, and its kernels in Java and in OpenCL.
 * The steps lay patches of traces out in flat arrays, and leave the heavy loops to {@link
 * oct.method.events.EventKernels}.
 *
 * <p>Times here are in working samples, and positions are in the {@link
 * oct.method.events.NodeFrame} of their node.
 */
package oct.method.events;
