package crease.charts;

import crease.base.Named;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that the phase portrait can show. Register one as a service, and {@code plot portrait
 * --layers} and the window offer it under its name.
 */
@ConsumerType
public interface PhaseLayer extends Named {
  /**
   * What a portrait is of.
   *
   * @param point one map of the family
   * @param variables the places of the variables that are the x and the y of what is drawn. A map
   *     of one variable is shown by its graph, with the next value for y
   * @param plane the ranges of x and y that are in sight
   * @param attractorAt the colour of the attractor that is drawn through a point, if one is
   */
  record Space(
      MapFamily family,
      ParameterBox point,
      List<Integer> variables,
      PhasePlane plane,
      Function<Point2D, Optional<Color>> attractorAt) {
    /** The names of the variables. */
    public List<String> names() {
      return variables.stream().map(family.variables()::get).toList();
    }
  }

  /** Whether it fills the plane, and so lies beneath all else. Others lie over the attractor. */
  default boolean isBackground() {
    return false;
  }

  /** Its options, which the portrait takes as its own. */
  default List<Option<?>> options() {
    return List.of();
  }

  /**
   * Draws the layer. This may take long, and should end when its thread is interrupted.
   *
   * @return a sentence for the notes of the figure, as markup, if it needs one
   * @throws crease.base.BadInputException if it cannot be drawn for this map, which a note then
   *     says
   */
  Optional<String> draw(Drawing drawing, Space space, Options options);
}
