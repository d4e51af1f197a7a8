/** The few ordinary tools that a flow needs where there is no host: NMO, mute, AGC and stack. */
package oct.modules.companions;
