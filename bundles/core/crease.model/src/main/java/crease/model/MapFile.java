package crease.model;

import org.osgi.annotation.versioning.ProviderType;

/** A family that a user has defined in a text. */
@ProviderType
public interface MapFile extends MapFamily {
  /** The definition, from which {@link MapFiles#parse} makes the same family anywhere. */
  String text();
}
