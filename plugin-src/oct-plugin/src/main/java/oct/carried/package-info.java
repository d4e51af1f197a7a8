/** The input's own header words, on their way to the output traces. */
package oct.carried;
