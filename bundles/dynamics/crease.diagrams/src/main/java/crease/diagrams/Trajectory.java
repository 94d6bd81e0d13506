package crease.diagrams;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.Tally;
import crease.exact.Point;
import crease.exact.Rational;
import crease.figure.Axes;
import crease.figure.Subject;
import crease.figure.Table;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.DomainExit;
import crease.orbits.Position;
import crease.orbits.Stepper.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first steps of one orbit in doubles, with no jitter. It ends early if it diverges, or leaves
 * the domain of a formula.
 *
 * @param first the number of the first step that is kept; the start is step 0
 * @param steps those that are kept
 * @param divergedAt the step at which it escaped, if it did
 * @param pieces the names of all the map's pieces; none unless the steps name theirs
 * @param axes what its figure shows
 */
public record Trajectory(
    MapFamily family,
    ParameterBox point,
    int first,
    List<Step> steps,
    OptionalInt divergedAt,
    Optional<DomainExit> exit,
    Optional<State> start,
    List<String> pieces,
    Axes axes)
    implements Subject, Table {
  /** The most steps that may be kept. */
  public static final int MOST_STEPS = 2_000_000;

  /** The most steps that may be dropped. */
  public static final int MOST_DROPPED = 1_000_000_000;

  /** How many steps make a clear picture. */
  public static final int PRESET_STEPS = 200;

  /** The name of the step's number, as a column and as an axis. */
  public static final String TIME = "n";

  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  /** For how many steps a start is tried, if none was given. */
  private static final int TRIAL = 40;

  /**
   * A point, and the name of the piece that acts on it.
   *
   * @param piece empty text if the pieces have no names
   */
  public record Step(State state, String piece) {
    /** A step of a planar map. */
    public Step(Position position, String piece) {
      this(State.of(position), piece);
    }

    /** See {@link State#position}. */
    public Position position() {
      return state.position();
    }
  }

  public Trajectory {
    steps = List.copyOf(steps);
    pieces = List.copyOf(pieces);
  }

  /** Some steps of a planar map. */
  public Trajectory(
      MapFamily family, ParameterBox point, int first, List<Step> steps, OptionalInt divergedAt) {
    this(
        family,
        point,
        first,
        steps,
        divergedAt,
        Optional.empty(),
        Optional.empty(),
        steps.stream().map(Step::piece).distinct().toList(),
        Axes.ANY);
  }

  /** Drops some steps, then keeps the point that is reached and the next {@code count}. */
  public static Trajectory of(
      MapFamily family, ParameterBox point, Point start, int dropped, int count) {
    return of(family, point, Optional.of(Start.of(start)), dropped, count);
  }

  /**
   * The same for a map of any number of variables.
   *
   * @param start if absent, the origin; or for a map of formulas, a generic point if the origin's
   *     orbit ends or repeats sooner than that one's
   * @throws BadInputException if the start does not fit, or the steps would fill the memory
   */
  public static Trajectory of(
      MapFamily family, ParameterBox point, Optional<Start> start, int dropped, int count) {
    int most = State.most(family, MOST_STEPS);
    if (count > most) {
      throw new BadInputException(
          "--steps is at most %s for a map of %s variables"
              .formatted(most, family.variables().size()));
    }
    Dynamics map = Dynamics.of(family, point);
    double[] z =
        start.map(given -> map.inward(given.rationals(family))).orElseGet(() -> start(family, map));
    Optional<State> from = Optional.of(map.own(z));
    List<Step> steps = new ArrayList<>();
    Dynamics.Steps stepper = map.steps();
    Outcome outcome = map.hasEscaped(z) ? Outcome.ESCAPED : Outcome.STEPPED;
    int n = 0;
    try (Tally tally = Tally.of((long) dropped + count, "steps")) {
      for (; outcome == Outcome.STEPPED && n <= dropped + count; n++) {
        if (n > 0 && n % STEPS_BETWEEN_POLLS == 0) {
          Interruption.check();
          tally.add(STEPS_BETWEEN_POLLS);
        }
        if (n >= dropped) {
          steps.add(new Step(map.own(z), map.piece(z)));
        }
        outcome = n < dropped + count ? stepper.step(z) : outcome;
      }
    }
    return new Trajectory(
        family,
        point,
        dropped,
        steps,
        outcome == Outcome.ESCAPED ? OptionalInt.of(n) : OptionalInt.empty(),
        outcome == Outcome.UNDEFINED
            ? Optional.of(new DomainExit(n, map.fault(z).orElseThrow()))
            : Optional.empty(),
        from,
        map.pieces(),
        Axes.ANY);
  }

  private static double[] start(MapFamily family, Dynamics map) {
    double[] origin = map.inward(Collections.nCopies(family.variables().size(), Rational.ZERO));
    if (family.equations().isEmpty() || life(map, origin) == TRIAL) {
      return origin;
    }
    double[] generic = map.genericStart();
    return life(map, generic) > life(map, origin) ? generic : origin;
  }

  /** How many steps an orbit takes before it ends or repeats, up to {@link #TRIAL}. */
  private static int life(Dynamics map, double[] start) {
    double[] z = start.clone();
    Dynamics.Steps stepper = map.steps();
    Set<State> seen = new HashSet<>();
    boolean lives = true;
    while (lives && seen.size() < TRIAL) {
      lives = seen.add(new State(z)) && stepper.step(z) == Outcome.STEPPED;
    }
    return seen.size();
  }

  /** This orbit, with other axes for its figure. */
  public Trajectory withAxes(Axes other) {
    return new Trajectory(family, point, first, steps, divergedAt, exit, start, pieces, other);
  }

  /** Whether its figure shows one variable against another, and not against {@link #TIME}. */
  public boolean isDrawnInAPlane() {
    return spanAPlane(axes, family);
  }

  /**
   * Checks that an orbit of a family could be drawn with some axes.
   *
   * @throws BadInputException if not
   */
  public static void check(Axes axes, MapFamily family) {
    if (spanAPlane(axes, family)) {
      axes.plane(family.variables());
    } else {
      axes.against(TIME, family.variables());
    }
  }

  private static boolean spanAPlane(Axes axes, MapFamily family) {
    return axes.names().size() == 2
        && (!axes.names().get(0).equals(TIME) || family.variables().contains(TIME));
  }

  @Override
  public List<String> columns() {
    return Rows.header(List.of(TIME), family.variables(), ifNamed("piece"));
  }

  @Override
  public Stream<List<String>> rows() {
    return IntStream.range(0, steps.size())
        .mapToObj(
            i ->
                Rows.row(
                    List.of(Integer.toString(first + i)),
                    steps.get(i).state(),
                    ifNamed(steps.get(i).piece())));
  }

  private List<String> ifNamed(String cell) {
    return pieces.isEmpty() ? List.of() : List.of(cell);
  }
}
