/** What oct bench measures: the machine, the inner loops and whole jobs. See docs/speed.md. */
package oct.bench;
