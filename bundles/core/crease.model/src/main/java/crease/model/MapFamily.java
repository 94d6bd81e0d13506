package crease.model;

import crease.base.BadInputException;
import crease.base.Named;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A named family of maps. Register one as a service, and every command can use it.
 *
 * <p>A family defines the maps that a theorem is about, so it is trusted and not checked.
 */
@ConsumerType
public interface MapFamily extends Named {
  /** The variables of a family that has no formulas. */
  List<String> PLANAR_VARIABLES = List.of("x", "y");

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
   * -&gt; k f(z/k). A proof for one value then serves all values of that sign. The list may also
   * have {@link Equations#PI}, if no parameter has that name. A box that is to be {@link #enclose
   * enclosed} may then give pi a rational value.
   */
  default List<String> scales() {
    return List.of();
  }

  /**
   * The family's formulas, if it is written as formulas. They may be nonlinear, and have any number
   * of variables. Their parameters are those of the family. A family without them is piecewise
   * linear and planar, and {@link #at} gives all its maps.
   */
  default Optional<Equations> equations() {
    return Optional.empty();
  }

  /**
   * The {@link #equations}, or else formulas in x and y that say the same as {@link #at} for all
   * values of the parameters. Proofs that need derivatives by a parameter ask for them.
   *
   * @throws BadInputException if they are past a limit
   */
  default Optional<Equations> asFormulas() {
    return equations();
  }

  /**
   * The maps as formulas in one line, without presets. Every theorem quotes this, so it must say
   * just what the family does. If {@link Equations#parse} reads it, LaTeX sets it as mathematics.
   */
  default Optional<String> definition() {
    return equations()
        .map(own -> String.join("; ", own.statements()))
        .filter(text -> !text.isEmpty());
  }

  /** A text that {@link Equations#parse} reads as the same maps, for a user to edit. */
  default Optional<String> editableText() {
    return equations().filter(own -> !own.statements().isEmpty()).map(Equations::text);
  }

  /** The names of the coordinates. */
  default List<String> variables() {
    return equations().map(Equations::variables).orElse(PLANAR_VARIABLES);
  }

  /**
   * The map at a point of parameter space, exactly and in the whole plane. A map f of the line is
   * given as (x, y) -&gt; (f(x), 0). On a border the {@link #equations} may choose another piece
   * than the first.
   *
   * @throws BadInputException if a parameter has a range or is not rational, if the map is not
   *     defined there, or if it is not a short list of affine pieces with rational coefficients
   */
  PiecewiseMap at(ParameterBox point);

  /**
   * The map {@link #at} a point, if those pieces are all there is to say of it. They are not for a
   * map of the line, nor where formulas may jump and so choose on a border.
   *
   * @throws BadInputException if a family without formulas is not defined there
   */
  default Optional<PiecewiseMap> exactPlane(ParameterBox point) {
    if (!point.isPoint()
        || variables().size() != 2
        || equations().filter(text -> text.mayJump() || !text.isPiecewiseLinear()).isPresent()) {
      return Optional.empty();
    }
    try {
      return Optional.of(at(point));
    } catch (BadInputException e) {
      if (equations().isEmpty()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /**
   * The map at a point as affine pieces, for pictures and searches alone. Coefficients may be
   * rounded, and pieces far from the attractors may be left {@link MapEnclosure#within out}.
   *
   * @throws BadInputException if a parameter has a range, if the map is not defined there, or if it
   *     is not piecewise linear with one or two variables
   */
  default PiecewiseMap sketch(ParameterBox point) {
    return at(point.rounded());
  }

  /**
   * An enclosure of all the maps in a box. Unless a family says how, only a point has one.
   *
   * @throws BadInputException if this box cannot be enclosed
   * @see MapEnclosure#spanning
   */
  default MapEnclosure enclose(ParameterBox box) {
    if (!box.isPoint()) {
      throw new BadInputException(
          "the family "
              + name()
              + " takes single "
              + (box.isSingle() ? "rational values" : "values, not ranges"));
    }
    return MapEnclosure.of(at(box));
  }

  /**
   * As {@link #enclose(ParameterBox)}. If that holds only {@link MapEnclosure#within within} a
   * region, this one's region also has the orbits from some starts, if it can.
   */
  default MapEnclosure encloseNear(ParameterBox box, List<Point> starts) {
    return enclose(box);
  }

  /**
   * An enclosure that need hold only within some half-planes, and has no part that stands in for
   * the rest. A certificate that was found with such an enclosure is checked against this.
   *
   * @throws BadInputException if this box cannot be enclosed there
   */
  default MapEnclosure enclose(ParameterBox box, List<HalfPlane> within) {
    return enclose(box);
  }
}
