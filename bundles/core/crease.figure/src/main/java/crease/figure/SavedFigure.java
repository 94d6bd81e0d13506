package crease.figure;

import crease.base.Named;
import crease.base.Place;
import crease.model.MapFamily;
import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Draws a saved result. Register one as a service, and {@code plot NAME FOLDER} offers it. */
@ConsumerType
public interface SavedFigure extends Named {
  /**
   * The figure of what is stored in a place.
   *
   * @throws crease.base.BadInputException if that holds something else
   */
  Figure read(Place place) throws IOException;

  /** The family of what is stored there, if its figure is a {@link Plane} that takes overlays. */
  default Optional<MapFamily> family(Place place) throws IOException {
    return Optional.empty();
  }
}
