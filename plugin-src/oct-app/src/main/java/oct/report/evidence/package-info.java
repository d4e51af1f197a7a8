/**
 * Gathers what the QC report shows, in bounded memory. A pass over the headers makes a {@link
 * oct.report.evidence.Selection} of bins and offsets, and later ones collect the nodes and traces
 * there.
 */
package oct.report.evidence;
