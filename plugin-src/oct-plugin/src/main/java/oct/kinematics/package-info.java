/** The offset-continuation operator, as pure functions. See docs/method.md. */
package oct.kinematics;
