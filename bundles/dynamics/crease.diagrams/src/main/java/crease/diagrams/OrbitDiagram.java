package crease.diagrams;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Supervisor;
import crease.base.Tally;
import crease.diagrams.internal.Layouts;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.figure.Axes;
import crease.figure.Subject;
import crease.figure.Table;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.DomainExit;
import crease.orbits.Position;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An estimate of an attractor at each value of one parameter.
 *
 * @param slices by rising value
 * @param axes what its figure shows
 */
public record OrbitDiagram(
    MapFamily family,
    ParameterBox box,
    String parameter,
    Settings settings,
    List<Slice> slices,
    Axes axes)
    implements Subject, Table {
  /** The most points of a diagram. */
  public static final int MOST_POINTS = 2_000_000;

  /** How many steps are dropped at each value, for a clear picture. */
  public static final int PRESET_DROPPED = 5000;

  /** How many are then kept. */
  public static final int PRESET_KEPT = 500;

  private static final int MOST_VALUES = 100_000;
  private static final int PRESET_VALUES = 1001;

  /** Whether each orbit starts where that of the value before it ended, and which way is before. */
  public enum Carry {
    NONE,
    UP,
    DOWN;

    /**
     * The one with a label.
     *
     * @throws BadInputException if there is none
     */
    public static Carry named(String label) {
      List<String> labels = Stream.of(values()).map(Carry::label).toList();
      return Stream.of(values())
          .filter(one -> one.label().equals(label))
          .findFirst()
          .orElseThrow(() -> Names.unknown("direction", label, labels));
    }

    /** As it is typed. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * How the orbits are run.
   *
   * @param from tried in turn after a carried state, and before the origin and others around it
   */
  public record Settings(Carry carry, int dropped, int kept, List<Start> from) {
    public Settings {
      from = List.copyOf(from);
    }

    /** Settings for a planar map. */
    public Settings(List<Point> starts, Carry carry, int dropped, int kept) {
      this(carry, dropped, kept, starts.stream().map(Start::of).toList());
    }

    /** The starts, as points of the plane. */
    public List<Point> starts() {
      return from.stream().map(Start::inPlane).toList();
    }

    /** Settings that make a clear picture. */
    public static Settings preset(List<Point> starts) {
      return new Settings(starts, Carry.NONE, PRESET_DROPPED, PRESET_KEPT);
    }
  }

  /** What became of the orbits at one value. */
  public enum Status {
    BOUNDED,
    /** Every start that was tried diverged. */
    DIVERGED,
    /**
     * The family has no map there; or no start stayed bounded, and the first one's orbit left the
     * domain of a formula.
     */
    UNDEFINED,
    /** The orbit had not settled; its points are those of a transient. */
    UNRESOLVED;

    /** As reports write it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One value's attractor.
   *
   * @param states a single round if they have a period
   * @param exit how the orbit left the domain, if that is why it is undefined
   */
  public record Slice(
      Rational value,
      Status status,
      OptionalInt period,
      List<State> states,
      Optional<DomainExit> exit) {
    public Slice {
      states = List.copyOf(states);
    }

    /** A slice of a planar map. */
    public Slice(Rational value, Status status, OptionalInt period, List<Position> points) {
      this(value, status, period, points.stream().map(State::of).toList(), Optional.empty());
    }

    /** The {@link State#position} of each state. */
    public List<Position> points() {
      return states.stream().map(State::position).toList();
    }
  }

  public OrbitDiagram {
    slices = List.copyOf(slices);
  }

  /** A diagram whose figure shows the first variable. */
  public OrbitDiagram(
      MapFamily family, ParameterBox box, String parameter, Settings settings, List<Slice> slices) {
    this(family, box, parameter, settings, slices, Axes.ANY);
  }

  /**
   * Runs the orbits. After a stretch that diverges, the search starts afresh.
   *
   * @param parameters a range or a grid for one, and values for the others
   * @throws BadInputException if they are not of that form, or ask for more than {@link
   *     #MOST_POINTS}
   */
  public static OrbitDiagram of(MapFamily family, List<Assignment> parameters, Settings settings) {
    return of(family, parameters, settings, Axes.ANY);
  }

  /** The most steps that can be kept at each of the preset number of values. */
  public static int mostKept(MapFamily family) {
    return State.most(family, MOST_POINTS) / PRESET_VALUES;
  }

  /** As {@link #of(MapFamily, List, Settings)}, with the axes of its figure. */
  public static OrbitDiagram of(
      MapFamily family, List<Assignment> parameters, Settings settings, Axes axes) {
    ParameterBox box = ParameterBox.of(family, parameters);
    List<Assignment> varied = parameters.stream().filter(one -> !one.isSingle()).toList();
    if (varied.size() != 1) {
      throw new BadInputException(
          "an orbit diagram varies one parameter, not "
              + varied.size()
              + "; write just one as NAME=LOW:HIGH or NAME=LOW:HIGH:COUNT");
    }
    String name = varied.get(0).name();
    axes.against(name, family.variables());
    OptionalInt count = OptionalInt.of(varied.get(0).count().orElse(PRESET_VALUES));
    List<Rational> values = new Assignment(name, box.range(name), count).values(MOST_VALUES);
    int most = State.most(family, MOST_POINTS);
    if ((long) values.size() * settings.kept() > most) {
      throw new BadInputException(
          "%s values of %s steps make more than %s points; keep at most %s steps"
              .formatted(values.size(), settings.kept(), most, most / values.size()));
    }
    SliceFinder finder = new SliceFinder(family, settings, values.size());
    BiFunction<Integer, List<State>, Slice> slice =
        (index, carried) -> {
          Rational value = values.get(index);
          return finder.at(box.with(name, Interval.of(value)), value, carried, index);
        };
    return new OrbitDiagram(
        family, box, name, settings, slices(values.size(), settings.carry(), slice), axes);
  }

  /**
   * The slices by rising value. They are found in parallel, unless each waits for the one before.
   *
   * @param slice finds one from its index and the starts that are carried to it
   */
  private static List<Slice> slices(
      int count, Carry carry, BiFunction<Integer, List<State>, Slice> slice) {
    try (Tally tally = Tally.of(count, "values")) {
      if (carry == Carry.NONE) {
        List<Integer> indices = IntStream.range(0, count).boxed().toList();
        return Supervisor.current()
            .workers()
            .list(indices, tally.counting(index -> slice.apply(index, List.of())));
      }
      Slice[] slices = new Slice[count];
      List<State> carried = List.of();
      for (int i = 0; i < count; i++) {
        int index = carry == Carry.DOWN ? count - 1 - i : i;
        slices[index] = slice.apply(index, carried);
        List<State> points = slices[index].states();
        carried = points.subList(Math.max(0, points.size() - 1), points.size());
        tally.add(1);
      }
      return List.of(slices);
    }
  }

  @Override
  public Optional<String> layout() {
    return Optional.of(Layouts.of("diagram", family));
  }

  @Override
  public List<String> columns() {
    return Rows.header(List.of(parameter, "status", "period"), family.variables(), List.of());
  }

  @Override
  public List<Integer> fractional() {
    return slices.stream().allMatch(slice -> slice.value().isDecimal()) ? List.of() : List.of(0);
  }

  @Override
  public Stream<List<String>> rows() {
    return slices.stream().flatMap(this::rows);
  }

  private Stream<List<String>> rows(Slice slice) {
    String value = slice.value().toString();
    String status = slice.status().label();
    String period = slice.period().isPresent() ? Integer.toString(slice.period().getAsInt()) : "";
    List<String> head = List.of(value, status, period);
    return slice.states().isEmpty()
        ? Stream.of(Rows.row(head, Collections.nCopies(family.variables().size(), ""), List.of()))
        : slice.states().stream().map(state -> Rows.row(head, state, List.of()));
  }
}
