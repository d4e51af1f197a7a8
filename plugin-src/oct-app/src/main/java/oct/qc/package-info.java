/**
 * Measures of whole datasets in bounded memory: the counts of {@code oct info}, the differences of
 * {@code oct compare}, and the sampling that they share with the report.
 */
package oct.qc;
