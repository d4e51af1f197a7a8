/**
 * Figures as markup for a page. Axes and text are SVG, which the reader's browser sets, and data
 * are PNG rasters within it. So drawing needs no fonts and no display.
 */
package oct.report.figure;
