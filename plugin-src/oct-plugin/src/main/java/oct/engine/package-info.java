/** Estimate, stack and spread on one tile, for either method, on any engine. */
package oct.engine;
