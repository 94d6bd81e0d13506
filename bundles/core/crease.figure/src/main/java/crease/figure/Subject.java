package crease.figure;

import org.osgi.annotation.versioning.ConsumerType;

/** Something that a view can draw. */
@ConsumerType
public interface Subject {}
