/**
 * Where the output traces lie, and their headers: a grid that the user gave or the data suggest, or
 * a template. {@link oct.targets.OutputGeometry} turns parameters into such targets.
 */
package oct.targets;
