package crease.figure;

import crease.model.ParameterBox;
import java.util.Optional;

/**
 * Something to draw, and the name of a view that draws it.
 *
 * @param parameters those of the map, if they are known. The equation of a {@code --curve} may use
 *     the ones that are fixed
 */
public record Figure(String view, Subject subject, Optional<ParameterBox> parameters) {
  /** With the parameters of a study or a plane, and none for any other subject. */
  public Figure(String view, Subject subject) {
    this(view, subject, parametersOf(subject));
  }

  private static Optional<ParameterBox> parametersOf(Subject subject) {
    if (subject instanceof MapStudy study) {
      return Optional.of(study.problem().box());
    }
    return subject instanceof Plane plane ? Optional.of(plane.box()) : Optional.empty();
  }
}
