package crease.cycles;

import crease.exact.Interval;
import crease.figure.Axes;
import crease.figure.Subject;
import crease.proof.Problem;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Every cycle of a map up to a period, in any dimension. Each is listed, or follows a degenerate or
 * an undecided word, or leaves the {@link #limits}. All lists are in the order of their words.
 */
@ProviderType
public interface CycleList extends Subject {
  Problem problem();

  int maxPeriod();

  /** Each once, at its least period. */
  List<PeriodicOrbit> cycles();

  List<DegenerateWord> degenerate();

  /** Empty if the map's coefficients are rational. */
  List<UndecidedWord> undecided();

  /** If the list may not be complete: the range of each variable within which it is. */
  Optional<List<Interval>> limits();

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
