package crease.certificate.polytope;

import crease.certificate.FormatException;
import crease.certificate.internal.Keys;
import crease.certificate.internal.Tokens;
import crease.certificate.internal.WholeText;
import crease.certificate.polytope.PolytopeCertificate.Branch;
import crease.certificate.polytope.PolytopeCertificate.Cell;
import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.certificate.polytope.PolytopeCertificate.Subject;
import crease.exact.Interval;
import crease.exact.Rational;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Reads a {@link PolytopeCertificate} from its JSON. Keys may come in any order. The values of
 * unknown ones must be strict JSON too, and are then ignored.
 */
public final class PolytopeReader {
  private final Tokens in;

  private PolytopeReader(Tokens in) {
    this.in = in;
  }

  /**
   * Reads a certificate from untrusted text.
   *
   * @throws FormatException if it is none, or is past a limit on its size
   */
  public static PolytopeCertificate read(String text) {
    return WholeText.read(text, in -> new PolytopeReader(in).certificate());
  }

  private PolytopeCertificate certificate() throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<String> format = keys.of("format", () -> in.oneOf(PolytopeCertificate.FORMAT));
    Keys.Key<String> family = keys.of("family", in::name);
    Keys.Key<String> formulas = keys.of("formulas", in::text);
    Keys.Key<Map<String, Interval>> parameters = keys.of("parameters", in::ranges);
    Keys.Key<String> kind = keys.of("kind", () -> in.oneOf("affine", "smooth"));
    Supplier<Chart> chart = ChartJson.declare(keys, in);
    Keys.Key<List<Border>> borders = keys.listOf("borders", this::border);
    Keys.Key<List<Piece>> pieces = keys.listOf("pieces", this::piece);
    Keys.Key<List<Cell>> cells = keys.listOf("cells", this::cell);
    Keys.Key<Row> start = keys.of("start", this::row);
    Keys.Key<List<Row>> starts = keys.listOf("starts", this::row);
    Keys.Key<Integer> order = keys.of("order", in::index);
    Keys.Key<Integer> directions = keys.of("directions", in::index);
    Keys.Key<List<List<Row>>> forms = keys.listOf("forms", this::matrix);
    Keys.Key<Rational> rate = keys.of("rate", in::real);
    Keys.Key<List<Branch>> branches = keys.listOf("branches", this::branch);
    keys.read();

    format.get();
    Chart cube = chart.get();
    return new PolytopeCertificate(
        new Subject(family.get(), parameters.get(), formulas.find()),
        kind.find().equals(Optional.of("smooth")),
        cube,
        borders.get(),
        pieces.get(),
        cells.get(),
        cube.carried().isEmpty() ? List.of(start.get()) : starts.get(),
        new Sizes(order.find().orElse(1), directions.get(), forms.get()),
        rate.get(),
        branches.find().orElse(List.of()));
  }

  private Border border() throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Row> plane = keys.of("plane", this::row);
    Keys.Key<Rational> width = keys.of("width", in::real);
    Keys.Key<String> role = keys.of("role", () -> in.oneOf("test", "seam"));
    Keys.Key<List<Row>> frame = keys.of("frame", this::matrix);
    keys.read();
    return new Border(
        plane.get(),
        width.find().orElse(Rational.ZERO),
        role.find().equals(Optional.of("seam")),
        frame.find().orElse(List.of()));
  }

  private Piece piece() throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<List<Piece.Side>> sides = keys.listOf("sides", this::side);
    Keys.Key<List<Row>> map = keys.of("map", this::matrix);
    Keys.Key<List<Row>> error = keys.of("error", this::matrix);
    Keys.Key<Map<String, List<Row>>> spread = keys.of("spread", this::matricesByName);
    Keys.Key<List<Row>> radius = keys.of("radius", this::matrix);
    Keys.Key<List<Row>> frame = keys.of("frame", this::matrix);
    keys.read();
    Piece exact = Piece.exact(sides.get(), map.get());
    return new Piece(
        exact.sides(),
        exact.map(),
        error.find().orElse(exact.error()),
        spread.find().orElse(exact.spread()),
        radius.find().orElse(exact.radius()),
        frame.find().orElse(List.of()));
  }

  private Piece.Side side() throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Integer> below = keys.of("below", in::index);
    Keys.Key<Integer> above = keys.of("above", in::index);
    keys.read();
    Optional<Integer> lower = below.find();
    if (lower.isPresent() == above.find().isPresent()) {
      throw in.faultBehind("give either \"below\" or \"above\"");
    }
    return new Piece.Side(lower.orElseGet(above::get), lower.isEmpty());
  }

  private Cell cell() throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Integer> piece = keys.of("piece", in::index);
    Keys.Key<List<Row>> faces = keys.of("faces", this::rows);
    Keys.Key<List<Edge>> next = keys.listOf("next", this::edge);
    Keys.Key<List<Integer>> branches = keys.listOf("branches", in::index);
    Keys.Key<List<Map.Entry<Integer, Rational>>> shares = keys.listOf("shares", this::share);
    keys.read();
    Map<Integer, Rational> byBorder = new HashMap<>();
    for (Map.Entry<Integer, Rational> share : shares.find().orElse(List.of())) {
      if (byBorder.put(share.getKey(), share.getValue()) != null) {
        throw in.faultBehind("a border has two shares; give it one");
      }
    }
    return new Cell(
        piece.get(), faces.get(), next.get(), branches.find().orElse(List.of()), byBorder);
  }

  private Map.Entry<Integer, Rational> share() throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Integer> border = keys.of("border", in::index);
    Keys.Key<Rational> above = keys.of("above", in::real);
    keys.read();
    return Map.entry(border.get(), above.get());
  }

  private Edge edge() throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Integer> cell = keys.of("cell", in::index);
    Keys.Key<Row> gains = keys.of("gains", this::row);
    keys.read();
    return new Edge(cell.get(), gains.get().entries());
  }

  private Branch branch() throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Integer> cell = keys.of("cell", in::index);
    Keys.Key<List<Row>> faces = keys.of("faces", this::rows);
    Keys.Key<Rational> credit = keys.of("credit", in::real);
    Keys.Key<List<Integer>> branches = keys.listOf("branches", in::index);
    keys.read();
    return new Branch(cell.get(), faces.get(), credit.get(), branches.find().orElse(List.of()));
  }

  private Map<String, List<Row>> matricesByName() throws IOException {
    Map<String, List<Row>> matrices = new LinkedHashMap<>();
    in.object(name -> matrices.put(in.name(name), matrix()));
    return matrices;
  }

  private List<Row> matrix() throws IOException {
    List<Row> rows = rows();
    if (rows.isEmpty()) {
      throw in.faultBehind("the matrix has no rows");
    }
    return rows;
  }

  private List<Row> rows() throws IOException {
    return in.list(this::row);
  }

  private Row row() throws IOException {
    return new Row(in.row(PolytopeCertificate.MOST_VARIABLES + 1));
  }
}
