/**
 * The offset-continuation operator, as pure functions. {@link oct.kinematics.Trajectory} has the
 * paper's equations by their numbers, and operator.cl has them for the kernels.
 */
package oct.kinematics;
