/** The engine that needs nothing but a JVM: the twins of the OpenCL kernels. */
package oct.method.paper;
