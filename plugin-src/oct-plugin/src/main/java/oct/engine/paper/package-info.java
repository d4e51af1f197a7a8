/** The paper's method on a tile, laid out for either engine's kernels. See docs/method.md. */
package oct.engine.paper;
