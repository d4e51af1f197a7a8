/** SEG-Y, and SU, which is its traces alone. Internal: use {@code oct.dataset.Datasets}. */
package oct.dataset.segy;
