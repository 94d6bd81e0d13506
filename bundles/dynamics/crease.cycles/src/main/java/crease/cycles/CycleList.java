package crease.cycles;

import crease.exact.Interval;
import crease.figure.Axes;
import crease.figure.Subject;
import crease.proof.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The cycles of a map up to a period, in any dimension. Unless it {@link #isNumerical}, every cycle
 * is listed, or follows a degenerate or an undecided word, or leaves the {@link #limits}. All lists
 * are in the order of their words.
 */
@ProviderType
public interface CycleList extends Subject {
  Problem problem();

  int maxPeriod();

  /** Each once, at its least period. */
  List<PeriodicOrbit> cycles();

  List<DegenerateWord> degenerate();

  /** Empty if the map is piecewise linear and its coefficients are rational. */
  List<UndecidedWord> undecided();

  /** If cycles may lie elsewhere: the range of each variable within which they were sought. */
  Optional<List<Interval>> limits();

  /**
   * Whether the cycles were sought in floating point, as those of a nonlinear map are. Each that is
   * listed is proved, but any other may have been missed.
   */
  default boolean isNumerical() {
    return false;
  }

  /** The periods at which a numerical search was stopped while it still met new cycles. */
  default List<Integer> cutShort() {
    return List.of();
  }

  /**
   * What the letters of words stand for: each piece's {@code name}, {@code where} it applies and,
   * if it is affine, its {@code map}, with seven digits. Empty for a map whose exact planar pieces
   * the family gives.
   */
  default List<Map<String, String>> legend() {
    return List.of();
  }

  /** The variables that a figure of it shows. */
  default Axes axes() {
    return Axes.ANY;
  }

  /**
   * This list, for a figure of other variables.
   *
   * @throws crease.base.BadInputException if they are not the map's
   */
  default CycleList along(Axes axes) {
    axes.plane(problem().family().variables());
    return axes.equals(axes()) ? this : new Projection(this, axes);
  }
}
