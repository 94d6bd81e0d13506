package crease.certificate;

import com.google.gson.stream.JsonWriter;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes a certificate as JSON. */
public final class CertificateWriter {
  private final JsonWriter out;

  private CertificateWriter(Writer text) {
    this.out = new JsonWriter(text);
  }

  /** One line with its line feed: a whole .json file, or one line of a .jsonl file. */
  public static String line(Certificate certificate) {
    StringWriter text = new StringWriter(1 << 12);
    try {
      new CertificateWriter(text).write(certificate);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  private void write(Certificate certificate) throws IOException {
    out.beginObject();
    out.name("format").value(Certificate.FORMAT);
    out.name("family").value(certificate.family());
    if (certificate.formulas().isPresent()) {
      out.name("formulas").value(certificate.formulas().get());
    }
    out.name("parameters").beginObject();
    for (Map.Entry<String, Interval> parameter : certificate.parameters().entrySet()) {
      out.name(parameter.getKey());
      row(parameter.getValue().low(), parameter.getValue().high());
    }
    out.endObject();
    if (!certificate.within().isEmpty()) {
      write("within", certificate.within());
    }
    out.name("pieces").beginArray();
    for (Certificate.Piece piece : certificate.pieces()) {
      write(piece);
    }
    Gauge gauge = certificate.gauge();
    out.endArray().name("growth").value(gauge instanceof ConeGauge ? "cone" : "area");
    out.name("rate").value(gauge.rate().toString());
    out.name("cells").beginArray();
    for (int index = 0; index < gauge.size(); index++) {
      out.beginObject();
      write(certificate.cells().get(index));
      write(gauge, index);
      out.endObject();
    }
    out.endArray().endObject();
  }

  private void write(Certificate.Piece piece) throws IOException {
    out.beginObject().name("name").value(piece.name());
    write("domain", piece.domain());
    out.name("maps").beginArray();
    for (AffineMap map : piece.maps()) {
      Matrix m = map.linear();
      row(m.a(), m.b(), map.shift().x(), m.c(), m.d(), map.shift().y());
    }
    out.endArray().endObject();
  }

  private void write(String key, List<HalfPlane> halves) throws IOException {
    out.name(key).beginArray();
    for (HalfPlane half : halves) {
      row(half.a(), half.b(), half.c());
    }
    out.endArray();
  }

  private void write(Cell cell) throws IOException {
    out.name("piece").value(cell.piece());
    out.name("next").beginArray();
    for (int next : cell.next()) {
      if (next == Cell.NONE) {
        out.nullValue();
      } else {
        out.value(next);
      }
    }
    out.endArray().name("polygon").beginArray();
    for (Point vertex : cell.polygon()) {
      row(vertex.x(), vertex.y());
    }
    out.endArray();
  }

  private void write(Gauge gauge, int cell) throws IOException {
    if (gauge instanceof ConeGauge cones) {
      ConeGauge.Rays rays = cones.rays().get(cell);
      out.name("rays").beginArray();
      row(rays.u().x(), rays.u().y());
      row(rays.v().x(), rays.v().y());
      out.endArray();
    } else {
      out.name("weight").value(((AreaGauge) gauge).weights().get(cell).toString());
    }
  }

  private void row(Rational... values) throws IOException {
    out.beginArray();
    for (Rational value : values) {
      out.value(value.toString());
    }
    out.endArray();
  }
}
