/** Velocities out: from the events of a parameter dataset to a smooth field, and on to a table. */
package oct.modules.velocity;
