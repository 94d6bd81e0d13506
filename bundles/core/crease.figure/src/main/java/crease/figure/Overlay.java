package crease.figure;

import crease.base.Named;
import crease.base.Workers;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Curves over the picture of a sweep or a covering. Register one as a service, and {@code sweep},
 * {@code cover} and {@code plot} offer its options.
 */
@ConsumerType
public interface Overlay extends Named {
  List<Option<?>> options();

  /**
   * The curves that the options ask for. It is called only if one of them was given.
   *
   * @param grid of which two parameters are swept
   * @param across the one that runs from left to right
   */
  List<Plane.Curve> curves(
      MapFamily family, List<Assignment> grid, String across, Options options, Workers workers)
      throws IOException;
}
