package crease.diagrams;

import crease.diagrams.internal.Layouts;
import crease.exact.Rational;
import crease.figure.Axes;
import crease.figure.Section;
import crease.figure.Subject;
import crease.figure.Table;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.Window;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An estimate of where the orbit from the centre of each cell of a window goes. The window lies in
 * a {@link Section}; for a map of one variable it has one row of cells. Immutable.
 */
public final class Basins implements Subject, Table {
  /** The fate of an orbit that escapes. */
  public static final int DIVERGED = -1;

  /** The fate of an orbit that has neither escaped nor reached a known attractor. */
  public static final int UNRESOLVED = -2;

  /** The fate of an orbit that leaves the domain of a formula. */
  public static final int UNDEFINED = -3;

  /** The most attractors that are told apart. */
  public static final int MOST_ATTRACTORS = 16;

  /** The most cells along a side. */
  public static final int MOST_CELLS = 2000;

  /** How many cells along a side make a clear picture. */
  public static final int PRESET_CELLS = 500;

  /** How many steps settle most orbits. */
  public static final int PRESET_STEPS = 1000;

  private static final int POINTS_FOR_A_WINDOW = 2000;

  private final MapFamily family;
  private final ParameterBox point;
  private final Section section;
  private final Window window;
  private final int cells;
  private final byte[] fates;
  private final List<Attractor> attractors;
  private final Optional<String> fault;

  /**
   * Where the orbits start.
   *
   * @param axes the variables that vary
   * @param from fixes the other variables; if absent, a point of an attractor does
   * @param window if absent, one about the attractors that a search finds. For a map of one
   *     variable, only its ends across count
   */
  public record Starts(Axes axes, Optional<Start> from, Optional<Window> window) {}

  private Basins(MapFamily family, ParameterBox point, Starts starts, int cells, int steps) {
    List<Integer> axes = starts.axes().plane(family.variables());
    Dynamics map = Dynamics.of(family, point);
    Optional<double[]> from = starts.from().map(start -> map.inward(start.rationals(family)));
    boolean chosen =
        starts.window().isPresent()
            && (from.isPresent() || axes.size() == family.variables().size());
    List<double[]> seen =
        chosen ? List.of() : map.attractorPoints(from.stream().toList(), POINTS_FOR_A_WINDOW);
    double[] through =
        from.or(() -> seen.stream().findFirst())
            .orElseGet(
                () -> map.inward(Collections.nCopies(family.variables().size(), Rational.ZERO)));
    this.family = family;
    this.point = point;
    this.section = new Section(axes, map.own(through));
    this.window = starts.window().orElseGet(() -> map.around(seen, axes));
    this.cells = cells;
    IntFunction<double[]> centres = centres(map::inward);
    BasinClassifier classifier = new BasinClassifier(map, cells * height(), centres, steps);
    this.fates = classifier.fates();
    this.attractors = classifier.limits().stream().map(limit -> Attractor.of(limit, map)).toList();
    this.fault =
        IntStream.range(0, fates.length)
            .filter(cell -> fates[cell] == UNDEFINED)
            .mapToObj(centres)
            .findFirst()
            .flatMap(start -> fault(map, start, steps));
  }

  /**
   * Follows an orbit from each cell.
   *
   * @param window if absent, one about the attractors that a quick search finds
   * @param cells along each side, up to {@link #MOST_CELLS}
   * @param steps how long an orbit may take to settle
   */
  public static Basins of(
      MapFamily family, ParameterBox point, Optional<Window> window, int cells, int steps) {
    return from(family, point, new Starts(Axes.ANY, Optional.empty(), window), cells, steps);
  }

  /**
   * The same on any section.
   *
   * @throws crease.base.BadInputException if the axes or the start do not fit the map
   */
  public static Basins from(
      MapFamily family, ParameterBox point, Starts starts, int cells, int steps) {
    return new Basins(family, point, starts, cells, steps);
  }

  public MapFamily family() {
    return family;
  }

  public ParameterBox point() {
    return point;
  }

  public Section section() {
    return section;
  }

  /** The variables that are fixed on the section, with their values. */
  public Map<String, Double> fixed() {
    Map<String, Double> fixed = new LinkedHashMap<>();
    for (int i = 0; i < section.through().size(); i++) {
      if (!section.axes().contains(i)) {
        fixed.put(family.variables().get(i), section.through().get(i));
      }
    }
    return fixed;
  }

  public Window window() {
    return window;
  }

  /** How many cells lie along each side. */
  public int cells() {
    return cells;
  }

  /** How many rows of cells there are: one for a map of one variable, and else {@link #cells}. */
  public int height() {
    return section.axes().size() == 1 ? 1 : cells;
  }

  /** Why the first orbit that leaves the domain does: a phrase that names the term. */
  public Optional<String> fault() {
    return fault;
  }

  /** The attractors that the starts lead to, which may lie outside the window. */
  public List<Attractor> attractors() {
    return attractors;
  }

  /**
   * An index into {@link #attractors}, {@link #DIVERGED}, {@link #UNRESOLVED} or {@link
   * #UNDEFINED}. Row 0 is lowest.
   */
  public int fate(int column, int row) {
    return fates[row * cells + column];
  }

  /** The share of the cells that have a fate. */
  public double share(int fate) {
    return (double) IntStream.range(0, fates.length).filter(i -> fates[i] == fate).count()
        / fates.length;
  }

  @Override
  public Optional<String> layout() {
    return Optional.of(Layouts.of("basins", family));
  }

  @Override
  public List<String> columns() {
    return Rows.header(List.of(), family.variables(), List.of("status", "attractor"));
  }

  @Override
  public Stream<List<String>> rows() {
    IntFunction<double[]> centres = centres(UnaryOperator.identity());
    return IntStream.range(0, fates.length).mapToObj(cell -> row(centres.apply(cell), fates[cell]));
  }

  private static List<String> row(double[] start, int fate) {
    String status =
        switch (fate) {
          case DIVERGED -> "diverged";
          case UNRESOLVED -> "unresolved";
          case UNDEFINED -> "undefined";
          default -> "bounded";
        };
    String number = fate < 0 ? "" : Integer.toString(fate + 1);
    return Rows.row(List.of(), new State(start), List.of(status, number));
  }

  /** The centre of each cell, in the coordinates that a change takes the window's corners to. */
  private IntFunction<double[]> centres(UnaryOperator<double[]> change) {
    double[] low = change.apply(section.at(window.left(), window.bottom()));
    double[] high = change.apply(section.at(window.right(), window.top()));
    return cell -> {
      int[] place = {cell % cells, cell / cells};
      double[] centre = low.clone();
      for (int k = 0; k < section.axes().size(); k++) {
        int variable = section.axes().get(k);
        centre[variable] += (place[k] + 0.5) / cells * (high[variable] - low[variable]);
      }
      return centre;
    };
  }

  private static Optional<String> fault(Dynamics map, double[] start, int steps) {
    return map.fault(KnownAttractors.none(map).follow(start, steps).position());
  }
}
