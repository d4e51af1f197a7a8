/** One input made of many datasets: joined, resampled and selected. */
package oct.dataset.input;
