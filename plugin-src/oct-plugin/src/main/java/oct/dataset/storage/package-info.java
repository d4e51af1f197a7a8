/**
 * What the formats share: buffered files, outputs that take their name when complete, limits,
 * common checks and the wording of refusals.
 */
package oct.dataset.storage;
