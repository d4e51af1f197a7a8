/**
 * The QC report as a page. Each chapter draws its {@link oct.report.figure.Figure figures} from the
 * {@link oct.report.evidence.Evidence}, and reads no traces itself.
 */
package oct.report;
