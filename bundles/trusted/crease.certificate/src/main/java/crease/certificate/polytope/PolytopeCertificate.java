package crease.certificate.polytope;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Evidence that some maps of any dimension are chaotic. The constructor checks only its structure:
 * {@link PolytopeChecker} decides whether it is true.
 *
 * <p>All its geometry is in the coordinates u of its chart, each from -1 to 1.
 *
 * @param smooth whether pieces and borders may be curved. The conditions are then stricter
 * @param starts for each of the {@link Chart#corners}, the first n coordinates of a point of the
 *     first cell. So no map has only empty cells
 * @param rate sizes grow in a step by at least this, to the power of their order
 */
public record PolytopeCertificate(
    Subject subject,
    boolean smooth,
    Chart chart,
    List<Border> borders,
    List<Piece> pieces,
    List<Cell> cells,
    List<Row> starts,
    Sizes sizes,
    Rational rate,
    List<Branch> branches) {
  /** The name and version of the file format. */
  public static final String FORMAT = "chaos-polytopes/1";

  public static final int MOST_VARIABLES = 16;

  /**
   * The maps that the pieces are said to enclose.
   *
   * @param formulas the family's definition, if it is written as formulas
   */
  public record Subject(
      String family, Map<String, Interval> parameters, Optional<String> formulas) {
    public Subject {
      parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }
  }

  /**
   * The part of the cube and of a piece's domain where some inequalities hold.
   *
   * @param next one edge for each domain that its image meets
   * @param branches those that may take up what is cut from its image
   * @param shares see {@link #share}: for some borders by their indices, that of the side above
   */
  public record Cell(
      int piece,
      List<Row> faces,
      List<Edge> next,
      List<Integer> branches,
      Map<Integer, Rational> shares) {
    /**
     * Of a set that a border cuts, the part on this side is followed only if it is at least this
     * share. The shares of the two sides add up to 1, so one of the parts always is.
     */
    public Rational share(Piece.Side side) {
      Rational above = shares.getOrDefault(side.border(), Rational.of(1, 2));
      return side.above() ? above : Rational.ONE.minus(above);
    }

    public Cell {
      shares = Collections.unmodifiableMap(new TreeMap<>(shares));
      faces = List.copyOf(faces);
      next = List.copyOf(next);
      branches = List.copyOf(branches);
    }
  }

  /**
   * A step into a cell.
   *
   * @param gains one for each dimension of what grows. The first is the least stretch of any vector
   *     that has a size, the second that of some vector in any plane of them, and so on
   */
  public record Edge(int cell, List<Rational> gains) {
    public Edge {
      gains = List.copyOf(gains);
    }

    /** The factor by which it multiplies sizes at least. */
    public Rational gain() {
      return gains.stream().reduce(Rational.ONE, Rational::times);
    }
  }

  /**
   * The part of a cell that an orbit may be in while it repays a cut.
   *
   * @param faces further inequalities, besides those of the cell
   * @param credit what is left at least of the size that there was before the cut
   * @param branches those that may take up its image
   */
  public record Branch(int cell, List<Row> faces, Rational credit, List<Integer> branches) {
    public Branch {
      faces = List.copyOf(faces);
      branches = List.copyOf(branches);
    }
  }

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if a list has the wrong length, an index is out of range, or a
   *     number has the wrong sign
   */
  public PolytopeCertificate {
    borders = List.copyOf(borders);
    pieces = List.copyOf(pieces);
    cells = List.copyOf(cells);
    starts = List.copyOf(starts);
    branches = List.copyOf(branches);
    Shape shape = new Shape(chart.dimension(), chart.coordinates());
    shape.check(borders, pieces, cells, starts, sizes, branches);
    if (smooth) {
      shape.checkSmooth(borders, pieces, cells, sizes);
    } else {
      Shape.checkAffine(chart, borders, pieces);
    }
  }

  /** The number of the variables. */
  public int dimension() {
    return chart.dimension();
  }

  /** All the inequalities of a cell but for those of the cube: its faces and its piece's domain. */
  public List<Row> inequalities(int cell) {
    return inequalities(cell, Work.unlimited());
  }

  List<Row> inequalities(int cell, Work work) {
    Cell chosen = cells.get(cell);
    return Stream.concat(
            chosen.faces().stream(), pieces.get(chosen.piece()).domain(borders, work).stream())
        .toList();
  }
}
