/** From parameters and data to a method, and from that to a dataset's notes and back. */
package oct.predictor;
