/** Test panels: a small job for each value of one parameter. */
package oct.panels;
