/**
 * The blind test, which withholds recorded traces and predicts them, and the search that keeps the
 * settings that predict them best. It serves any predictor. docs/method.md has the reasons.
 */
package oct.tuning;
