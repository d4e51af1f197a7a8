/** Velocity fields in files: tables of picks, and volumes whose samples are velocities. */
package oct.dataset.velocity;
