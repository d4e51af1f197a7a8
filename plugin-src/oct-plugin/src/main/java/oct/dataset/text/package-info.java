/** Lines, cells and numbers, however people and spreadsheets save them. */
package oct.dataset.text;
