/** The flow modules. The packages below serve them. */
package oct.modules;
