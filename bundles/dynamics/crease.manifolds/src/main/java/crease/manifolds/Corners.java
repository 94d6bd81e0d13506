package crease.manifolds;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Tally;
import crease.base.Workers;
import crease.cycles.Word;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.figure.Plane;
import crease.figure.Shade;
import crease.figure.Table;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An estimate of where a saddle gains its first homoclinic orbit or loses its last, as a kink of
 * its unstable manifold touches its stable one. One parameter is solved for, at each value of
 * another.
 *
 * @param word the saddle's
 * @param stepped the other parameter; without it there is one line of search
 */
public record Corners(
    ParameterBox box, String word, String solved, Optional<String> stepped, List<Line> lines)
    implements Table {
  /** The most values of the stepped parameter. */
  public static final int MOST_LINES = 10_000;

  /** From which side the unstable manifold comes to touch the stable one. */
  public enum Kind {
    /** From the side that it left by. An attractor that it enclosed is destroyed here. */
    INNER,
    /** From the other side, once it has passed right through. */
    OUTER;

    /** As reports write it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A corner, at a value of the solved parameter. */
  public record Corner(Rational value, Kind kind) {}

  /**
   * One line of search.
   *
   * @param at the stepped parameter's value, or zero without one
   * @param corners in rising order
   * @param hasSaddle whether the word is that of a saddle anywhere on it
   */
  public record Line(Rational at, List<Corner> corners, boolean hasSaddle) {
    public Line {
      corners = List.copyOf(corners);
    }

    /** A line that has the saddle. */
    public Line(Rational at, List<Corner> corners) {
      this(at, corners, true);
    }

    /** The values at the corners of one kind. */
    public List<Rational> roots(Kind kind) {
      return corners.stream().filter(one -> one.kind() == kind).map(Corner::value).toList();
    }
  }

  public Corners {
    lines = List.copyOf(lines);
  }

  /**
   * Finds the corners.
   *
   * @param parameters a range for the one to solve for, a grid for at most one, and values
   * @param saddle its word; if absent, the fixed point of the first piece
   * @throws BadInputException if the parameters are not of that form, or the word that is given is
   *     no saddle's
   */
  public static Corners of(
      MapFamily family, List<Assignment> parameters, Optional<String> saddle, Workers workers)
      throws IOException {
    ParameterBox box = ParameterBox.of(family, parameters);
    List<Assignment> varied = parameters.stream().filter(one -> !one.isSingle()).toList();
    List<Assignment> ranges = varied.stream().filter(one -> one.count().isEmpty()).toList();
    if (ranges.size() != 1 || varied.size() > 2) {
      throw new BadInputException(
          "give the parameter to solve for as NAME=LOW:HIGH, and at most one other as NAME=LOW:HIGH:COUNT");
    }
    String solved = ranges.get(0).name();
    Optional<Assignment> grid = varied.stream().filter(one -> one.count().isPresent()).findAny();
    List<Rational> values = grid.map(one -> one.values(MOST_LINES)).orElse(List.of(Rational.ZERO));
    PiecewiseMap sample = SaddleFinder.of(family, box.centre()).map();
    Word word = saddle.map(spelling -> Saddles.word(sample, spelling)).orElse(Word.of(0));
    Function<Rational, Line> searchAt =
        at -> {
          ParameterBox line = grid.map(one -> box.with(one.name(), Interval.of(at))).orElse(box);
          CornerSearch search = new CornerSearch(family, line, solved, word);
          return new Line(at, search.corners(), search.hasSaddle());
        };
    List<Line> lines;
    try (Tally tally = Tally.of("corners", values.size(), "lines", 0)) {
      lines = workers.list(values, tally.counting(searchAt));
    }
    Corners corners =
        new Corners(box, word.spell(sample), solved, grid.map(Assignment::name), lines);
    if (saddle.isPresent() && !corners.hasSaddle()) {
      throw new BadInputException(
          "--saddle "
              + Names.quote(saddle.get())
              + " names no saddle in this range; name one that 'cycles' lists");
    }
    return corners;
  }

  /** Whether the word is that of a saddle anywhere in the search. */
  public boolean hasSaddle() {
    return lines.stream().anyMatch(Line::hasSaddle);
  }

  /**
   * The corners of a kind as a curve on a plane of the two parameters. Neighbouring lines are
   * joined, root by root, when they have as many.
   *
   * @param across the parameter that runs from left to right
   */
  public Plane.Curve curve(Kind kind, String across, int rgb) {
    List<List<Point>> polylines = new ArrayList<>();
    int open = 0;
    for (Line line : lines) {
      List<Rational> roots = line.roots(kind);
      if (roots.size() != open) {
        open = roots.size();
        roots.forEach(root -> polylines.add(new ArrayList<>()));
      }
      for (int k = 0; k < open; k++) {
        Rational root = roots.get(k);
        polylines
            .get(polylines.size() - open + k)
            .add(across.equals(solved) ? Point.of(root, line.at()) : Point.of(line.at(), root));
      }
    }
    return new Plane.Curve(
        new Shade(kind.label() + " homoclinic corners (estimate)", rgb), polylines);
  }

  @Override
  public List<String> columns() {
    return Stream.concat(stepped.stream(), Stream.of(solved, "kind")).toList();
  }

  @Override
  public List<Integer> fractional() {
    return IntStream.range(0, columns().size())
        .filter(column -> rows().anyMatch(row -> row.get(column).contains("/")))
        .boxed()
        .toList();
  }

  @Override
  public Stream<List<String>> rows() {
    return lines.stream().flatMap(line -> line.corners().stream().map(corner -> row(line, corner)));
  }

  private List<String> row(Line line, Corner corner) {
    List<String> row =
        List.of(line.at().toString(), corner.value().toString(), corner.kind().label());
    return row.subList(stepped.isPresent() ? 0 : 1, row.size());
  }
}
