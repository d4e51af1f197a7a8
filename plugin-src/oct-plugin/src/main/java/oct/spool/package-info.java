/** Records on scratch that are found by position, and their tiles and halos. */
package oct.spool;
