/** The SEG's SPS files: sources, receivers, and which of them go together. */
package oct.dataset.sps;
