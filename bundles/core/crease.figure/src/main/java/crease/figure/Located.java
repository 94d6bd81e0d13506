package crease.figure;

import org.osgi.annotation.versioning.ConsumerType;

/** A point of a figure, in doubles. */
@ConsumerType
public interface Located {
  double x();

  double y();
}
