package crease.certificate.polytope;

import static crease.certificate.internal.JsonValues.byName;
import static crease.certificate.internal.JsonValues.list;
import static crease.certificate.internal.JsonValues.number;
import static crease.certificate.internal.JsonValues.row;
import static crease.certificate.internal.JsonValues.rows;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import crease.certificate.internal.JsonValues;
import crease.certificate.polytope.PolytopeCertificate.Branch;
import crease.certificate.polytope.PolytopeCertificate.Cell;
import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.exact.Rational;
import java.util.List;
import java.util.Map;

/** Writes a {@link PolytopeCertificate} as JSON, without the keys that have their presets. */
public final class PolytopeWriter {
  private PolytopeWriter() {}

  /** One line with its line feed: a whole .json file, or one line of a .jsonl file. */
  public static String line(PolytopeCertificate certificate) {
    JsonObject json = JsonValues.heading(PolytopeCertificate.FORMAT, certificate.subject());
    if (certificate.smooth()) {
      json.addProperty("kind", "smooth");
    }
    ChartJson.write(certificate.chart(), json);
    json.add("borders", list(certificate.borders(), PolytopeWriter::border));
    json.add("pieces", list(certificate.pieces(), PolytopeWriter::piece));
    json.add("rate", number(certificate.rate()));
    if (certificate.chart().carried().isEmpty()) {
      json.add("start", row(certificate.starts().get(0)));
    } else {
      json.add("starts", rows(certificate.starts()));
    }
    json.add("cells", list(certificate.cells(), PolytopeWriter::cell));
    json.addProperty("order", certificate.sizes().order());
    json.addProperty("directions", certificate.sizes().directions());
    json.add("forms", list(certificate.sizes().forms(), JsonValues::rows));
    json.add("branches", list(certificate.branches(), PolytopeWriter::branch));
    return json + "\n";
  }

  private static JsonObject border(Border border) {
    JsonObject json = new JsonObject();
    json.add("plane", row(border.plane()));
    if (border.width().signum() != 0) {
      json.add("width", number(border.width()));
    }
    if (border.seam()) {
      json.addProperty("role", "seam");
    }
    return withFrame(json, border.frame());
  }

  private static JsonObject piece(Piece piece) {
    Piece exact = Piece.exact(piece.sides(), piece.map());
    JsonObject json = new JsonObject();
    json.add("sides", list(piece.sides(), PolytopeWriter::side));
    json.add("map", rows(piece.map()));
    if (!piece.error().equals(exact.error())) {
      json.add("error", rows(piece.error()));
    }
    if (!piece.spread().isEmpty()) {
      json.add("spread", byName(piece.spread(), JsonValues::rows));
    }
    if (!piece.radius().equals(exact.radius())) {
      json.add("radius", rows(piece.radius()));
    }
    return withFrame(json, piece.frame());
  }

  private static JsonObject withFrame(JsonObject json, List<Row> frame) {
    if (!frame.isEmpty()) {
      json.add("frame", rows(frame));
    }
    return json;
  }

  private static JsonObject side(Piece.Side side) {
    JsonObject json = new JsonObject();
    json.addProperty(side.above() ? "above" : "below", side.border());
    return json;
  }

  private static JsonObject cell(Cell cell) {
    JsonObject json = new JsonObject();
    json.addProperty("piece", cell.piece());
    json.add("faces", rows(cell.faces()));
    json.add("next", list(cell.next(), PolytopeWriter::edge));
    if (!cell.shares().isEmpty()) {
      json.add("shares", list(List.copyOf(cell.shares().entrySet()), PolytopeWriter::share));
    }
    return withBranches(json, cell.branches());
  }

  private static JsonObject share(Map.Entry<Integer, Rational> share) {
    JsonObject json = new JsonObject();
    json.addProperty("border", share.getKey());
    json.add("above", number(share.getValue()));
    return json;
  }

  private static JsonObject edge(Edge edge) {
    JsonObject json = new JsonObject();
    json.addProperty("cell", edge.cell());
    json.add("gains", list(edge.gains(), JsonValues::number));
    return json;
  }

  private static JsonObject branch(Branch branch) {
    JsonObject json = new JsonObject();
    json.addProperty("cell", branch.cell());
    json.add("faces", rows(branch.faces()));
    json.add("credit", number(branch.credit()));
    return withBranches(json, branch.branches());
  }

  private static JsonObject withBranches(JsonObject json, List<Integer> branches) {
    if (!branches.isEmpty()) {
      json.add("branches", list(branches, JsonPrimitive::new));
    }
    return json;
  }
}
