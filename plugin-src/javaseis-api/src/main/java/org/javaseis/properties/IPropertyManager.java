package org.javaseis.properties;

/** The layouts of the headers of traces, frames and volumes. */
public interface IPropertyManager {}
