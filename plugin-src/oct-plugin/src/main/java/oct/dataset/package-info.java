/**
 * One way to read and write seismic data, whatever the format. {@link oct.dataset.Datasets} is the
 * door.
 */
package oct.dataset;
