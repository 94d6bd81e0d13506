package crease.proof;

import crease.base.Named;
import crease.exact.Point;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.Start;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Describes the dynamics of a map where chaos is not proved, or what coexists with proved chaos.
 * Register one as a service, and {@code prove} and the portrait ask it; sweeps and coverings never
 * do. No verdict rests on it.
 */
@ConsumerType
public interface Explainer extends Named {
  /** How hard to look. */
  enum Effort {
    /** For each row of a table: about a millisecond. */
    QUICK,
    /** For one report or figure: a fraction of a second. */
    THOROUGH
  }

  /** The names of the fields that its explanations may have. */
  default List<String> fieldNames() {
    return List.of();
  }

  /**
   * What there is to say of one map without a proof, if anything. Many threads may call it.
   *
   * @param starts points whose orbits the user wants followed
   */
  Optional<Explanation> explain(PiecewiseMap map, List<Point> starts, Effort effort);

  /**
   * The same for a map of any kind; this is the one that is called. Unless it is overridden, it
   * speaks only of a map that has {@link MapFamily#exactPlane exact planar pieces}.
   *
   * @param point its values need not be rational
   * @param starts each has a value for every variable
   */
  default Optional<Explanation> explain(
      MapFamily family, ParameterBox point, List<Start> starts, Effort effort) {
    return family.exactPlane(point).flatMap(map -> explain(map, inPlane(starts), effort));
  }

  /**
   * What coexists with the proved chaos of a map. It is called after each proof of a single
   * problem, so it must be quick.
   */
  default Optional<Explanation> besideChaos(PiecewiseMap map, List<Point> starts) {
    return Optional.empty();
  }

  /**
   * The same for a map of any kind, as with {@link #explain(MapFamily, ParameterBox, List,
   * Effort)}.
   */
  default Optional<Explanation> besideChaos(
      MapFamily family, ParameterBox point, List<Start> starts) {
    return family.exactPlane(point).flatMap(map -> besideChaos(map, inPlane(starts)));
  }

  private static List<Point> inPlane(List<Start> starts) {
    return starts.stream().map(Start::inPlane).toList();
  }
}
