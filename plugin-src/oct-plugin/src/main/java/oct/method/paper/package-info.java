/**
 * The method as it was published: its settings, its steps, and their kernels in Java and in OpenCL.
 */
package oct.method.paper;
