package crease.diagrams;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.Tally;
import crease.diagrams.internal.Layouts;
import crease.exact.Point;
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
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first steps of one orbit in doubles. It ends early if it diverges, or leaves the domain of a
 * formula.
 *
 * @param first the number of the first step that is kept; the start is step 0
 * @param steps those that are kept
 * @param divergedAt the step at which it escaped, if it did
 * @param exit how it left the domain, if it did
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
    Optional<Source> source,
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

  /**
   * How an orbit was begun.
   *
   * @param jittered whether its steps had noise in their last digits
   */
  public record Source(State start, boolean jittered) {}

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
   * @param start if absent, the origin. For a map of formulas that is replaced if its orbit soon
   *     ends or repeats, and the orbit is jittered if rounding would make it collapse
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
        start
            .map(given -> map.inward(given.rationals(family)))
            .orElseGet(() -> Departure.start(family, map));
    boolean jittered =
        start.isEmpty() && family.equations().isPresent() && Departure.needsJitter(map, z);
    Optional<Source> source = Optional.of(new Source(map.own(z), jittered));
    List<Step> steps = new ArrayList<>();
    Dynamics.Steps stepper = jittered ? map.jitteredSteps(z) : map.steps();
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
        source,
        map.pieces(),
        Axes.ANY);
  }

  /** This orbit, with other axes for its figure. */
  public Trajectory withAxes(Axes other) {
    return new Trajectory(family, point, first, steps, divergedAt, exit, source, pieces, other);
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
  public Optional<String> layout() {
    return Optional.of(Layouts.of("orbit", family));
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
