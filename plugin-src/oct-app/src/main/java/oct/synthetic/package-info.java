/** Modelled surveys with exact traveltimes, for the demo, the benchmarks and the tests. */
package oct.synthetic;
