package crease.figure;

import crease.base.Named;
import crease.base.Place;
import java.io.IOException;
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
}
