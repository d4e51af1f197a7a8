/** What the viewer shows of one or two datasets: gathers, sections, slices, maps and parameters. */
package oct.view;
