/**
 * The flow builder: {@link oct.ui.Builder} serves the page among the resources, and routes its
 * requests. See docs/builder.md.
 */
package oct.ui;
