/** The OpenCL engine: devices, their memory, and the launching of the kernels beside it. */
package oct.device;
