/**
 * What the events leave out: dense, crossing and non-hyperbolic energy, as a sum of plane waves
 * about each node. docs/method.md has the mathematics.
 */
package oct.method.fourier;
