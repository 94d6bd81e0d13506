package crease.base;

import org.osgi.annotation.versioning.ConsumerType;

/** A service that users choose by name. */
@ConsumerType
public interface Named {
  /** The word that users type: lower case, with hyphens. */
  String name();

  /** One line for listings. */
  String description();
}
