/**
 * The QC report as a page. Each chapter draws its {@link oct.qc.figure.Figure figures} from the
 * {@link oct.qc.evidence.Evidence}, and reads no traces itself.
 */
package oct.qc.report;
