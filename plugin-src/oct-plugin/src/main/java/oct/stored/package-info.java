/** The parameter and stack datasets. See docs/datasets.md. */
package oct.stored;
