/** The commands of {@code oct}, one class each. They turn options into flows, and print results. */
package oct.cli;
