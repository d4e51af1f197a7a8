/**
 * The two engines, threads and OpenCL: devices, queues, buffers and launches. It knows nothing of
 * seismic.
 */
package oct.device;
