/**
 * The QC report. A first pass over the headers makes a {@link oct.qc.report.Plan} of what to show,
 * a second collects those traces, and each chapter then draws its figures from them.
 */
package oct.qc.report;
