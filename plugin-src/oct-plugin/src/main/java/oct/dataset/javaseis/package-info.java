/** The JavaSeis format, version 2006.3. Internal: use {@code oct.dataset.Datasets}. */
package oct.dataset.javaseis;
