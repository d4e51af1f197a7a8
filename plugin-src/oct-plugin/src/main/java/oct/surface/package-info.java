/**
 * The near surface: the delay and the gain that each source and receiver gives its traces, fitted
 * over the whole survey. docs/method.md has the model.
 */
package oct.surface;
