package org.javaseis.properties;

/** The headers of a volume. */
public interface IPropertyContainer {}
