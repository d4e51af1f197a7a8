/**
 * The default method tunes itself: it withholds recorded traces, predicts them, and keeps the
 * settings that predict them best. docs/method.md has the reasons.
 */
package oct.tuning;
