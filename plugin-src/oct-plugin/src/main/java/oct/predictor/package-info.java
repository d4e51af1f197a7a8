/**
 * What a way to predict traces must offer, and what it is given. See {@link
 * oct.predictor.Predictor}.
 */
package oct.predictor;
