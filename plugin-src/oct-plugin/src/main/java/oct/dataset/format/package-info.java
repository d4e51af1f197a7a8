/** What every format offers: a reader, a writer and their options. */
package oct.dataset.format;
