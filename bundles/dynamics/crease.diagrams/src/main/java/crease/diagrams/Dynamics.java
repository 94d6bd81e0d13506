package crease.diagrams;

import crease.cycles.PeriodicOrbit;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.orbits.Attractors.Effort;
import crease.orbits.DomainExit;
import crease.orbits.NumericMap;
import crease.orbits.SettlingOrbit;
import crease.orbits.Stepper;
import crease.orbits.Window;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One map in doubles, whichever engine of {@code crease.orbits} serves it. Points are arrays in
 * that engine's <em>working coordinates</em>. Immutable.
 */
sealed interface Dynamics permits PlanarDynamics, FormulaDynamics {
  /** With more of abs, min and max than this, formulas are faster than a search of their pieces. */
  int MOST_KINKS = 4;

  /** Takes steps, for one thread. */
  interface Steps {
    /** As {@link Stepper#step(double[])}. */
    Stepper.Outcome step(double[] point);
  }

  /** A jittered orbit, which is followed to see where it settles. */
  interface Run {
    SettlingOrbit orbit();

    double[] position();

    void skip(int steps);

    /** Its cycle, or else so many of its next points; empty if it ends. */
    Optional<Limit> limit(int kept);

    Optional<DomainExit> exit();
  }

  /**
   * What is left of a bounded orbit after its transient.
   *
   * @param points consecutive ones; a single round if they have a period
   */
  record Limit(List<double[]> points, OptionalInt period) {}

  /**
   * A search for attractors.
   *
   * @param found an orbit on each, as it is asked for
   * @param exit once they have run out: how the first start's orbit left the domain, if it did
   */
  record Search(Stream<Run> found, Supplier<Optional<DomainExit>> exit) {}

  /**
   * A family's map at a point.
   *
   * @throws crease.base.BadInputException if a parameter has a range, or there is no map there
   */
  static Dynamics of(MapFamily family, ParameterBox point) {
    if (family.equations().filter(equations -> kinks(equations) > MOST_KINKS).isPresent()) {
      return new FormulaDynamics(family, point);
    }
    return NumericMap.planar(family, point.rounded())
        .<Dynamics>map(pieces -> new PlanarDynamics(pieces, point.isPoint()))
        .orElseGet(() -> new FormulaDynamics(family, point));
  }

  private static long kinks(Equations equations) {
    Set<Operation> kinked = Set.of(Operation.ABS, Operation.MIN, Operation.MAX);
    return equations.terms().stream()
        .filter(term -> term.varies() && kinked.contains(term.operation()))
        .count();
  }

  /** Roughly how long a step of a {@link Run} takes, if one of planar pieces takes 1. */
  int costOfAStep();

  /** An exact point of the map's own space, in working coordinates. */
  double[] inward(List<Rational> own);

  /** The same for one that is rounded already. */
  double[] inward(double[] own);

  State own(double[] point);

  /** The length along a working coordinate that is natural to the map. */
  double unit(int variable);

  /** A point in no special place, whose orbit is likely to stay bounded. */
  double[] genericStart();

  boolean hasEscaped(double[] point);

  /** Steps without jitter. */
  Steps steps();

  /**
   * The steps of the {@link #run} from a start. Give it that start, and then each point in turn.
   */
  default Steps jitteredSteps(double[] start) {
    Run run = run(start);
    return point -> {
      run.skip(1);
      if (run.orbit().hasEnded()) {
        return run.exit().isPresent() ? Stepper.Outcome.UNDEFINED : Stepper.Outcome.ESCAPED;
      }
      System.arraycopy(run.position(), 0, point, 0, point.length);
      return Stepper.Outcome.STEPPED;
    };
  }

  /** Why a point has no image. */
  Optional<String> fault(double[] point);

  /** The names of the pieces; none if the engine does not know them. */
  List<String> pieces();

  /** The name of the piece that acts on a point; empty text if there are no names. */
  String piece(double[] point);

  Run run(double[] start);

  Search search(List<double[]> hints, Effort effort, long seed);

  /** So many points of each attractor that a thorough search finds. */
  List<double[]> attractorPoints(List<double[]> hints, int each);

  /** The stable cycle that goes through the pieces of some points, if that can be proved. */
  Optional<PeriodicOrbit> stableCycle(List<double[]> points);

  /**
   * A window of the map's own space about some points and about the place where the map acts.
   *
   * @param axes the variables across and up
   */
  Window around(List<double[]> points, List<Integer> axes);
}
