package crease.model;

import crease.base.BadInputException;
import crease.base.Named;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A named family of maps. Register one as a service, and every command can use it.
 *
 * <p>A family defines the maps that a theorem is about, so it is trusted and not checked.
 */
@ConsumerType
public interface MapFamily extends Named {
  List<Parameter> parameters();

  /** Values at which the family is worth a first look. The window starts from them. */
  default List<Assignment> example() {
    return List.of();
  }

  /**
   * Two ranges around the {@link #example} that are worth a first look. The window's plane starts
   * with the first across and the second up.
   */
  default List<Assignment> overview() {
    return List.of();
  }

  /**
   * The parameters that only set the scale: multiplying one by any k &gt; 0 turns the map f into z
   * -&gt; k f(z/k). A proof for one value then serves all values of that sign.
   */
  default List<String> scales() {
    return List.of();
  }

  /**
   * The map at a point of parameter space.
   *
   * @throws BadInputException if a parameter has a range, or the map is not defined there
   */
  PiecewiseMap at(ParameterBox point);

  /**
   * An enclosure of all the maps in a box. Unless a family says how, only a point has one.
   *
   * @throws BadInputException if this box cannot be enclosed
   * @see MapEnclosure#spanning
   */
  default MapEnclosure enclose(ParameterBox box) {
    if (!box.isPoint()) {
      throw new BadInputException("the family " + name() + " takes single values, not ranges");
    }
    return MapEnclosure.of(at(box));
  }
}
