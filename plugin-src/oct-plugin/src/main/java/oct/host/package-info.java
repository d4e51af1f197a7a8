/** The modules as JavaSeis's own VolumeModuleRunner loads them. See docs/host.md. */
package oct.host;
