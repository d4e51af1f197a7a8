/** Traces, headers, positions, bin grids and velocity fields: values, with no input or output. */
package oct.survey;
