package crease.certificate;

import crease.certificate.internal.Limits;
import crease.certificate.internal.Tokens;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one certificate from its JSON. Keys may come in any order. The values of unknown ones must
 * be strict JSON too, and are then ignored.
 */
public final class CertificateReader {
  private final Limits limits = new Limits();
  private final Tokens in;

  private @Nullable String format;
  private @Nullable String family;
  private @Nullable Map<String, Interval> parameters;
  private @Nullable List<Certificate.Piece> pieces;
  private @Nullable String growth;
  private @Nullable Rational rate;
  private @Nullable List<CellKeys> cells;

  private Optional<String> formulas = Optional.empty();
  private List<HalfPlane> within = List.of();

  private CertificateReader(String text) {
    this.in = new Tokens(text, limits);
  }

  /**
   * Reads a certificate from untrusted text.
   *
   * @throws FormatException if it is none, is past a limit, or could take too long to check
   */
  public static Certificate read(String text) {
    CertificateReader reader = new CertificateReader(text);
    Certificate certificate = reader.certificate();
    WorkLimit.check(certificate, reader.limits);
    return certificate;
  }

  /** As {@link #read}, however long a check could take. */
  public static Certificate readWithoutWorkLimit(String text) {
    return new CertificateReader(text).certificate();
  }

  /**
   * The name under a key, such as {@code format}, in a certificate of any kind. Nothing after it is
   * read.
   *
   * @throws FormatException if the text has none
   */
  public static String nameUnder(String key, String text) {
    CertificateReader reader = new CertificateReader(text);
    try {
      return reader.in.firstName(key);
    } catch (IOException e) {
      throw reader.in.syntaxFault(e);
    }
  }

  private Certificate certificate() {
    try {
      in.object(this::member);
      in.end();
    } catch (IOException e) {
      throw in.syntaxFault(e);
    }
    in.required(format, "format");
    List<CellKeys> listed = in.required(cells, "cells");
    try {
      return new Certificate(
          in.required(family, "family"),
          in.required(parameters, "parameters"),
          in.required(pieces, "pieces"),
          listed.stream().map(CellKeys::cell).toList(),
          gauge(listed),
          formulas,
          within);
    } catch (IllegalArgumentException e) {
      throw new FormatException(String.valueOf(e.getMessage()));
    }
  }

  private void member(String key) throws IOException {
    switch (key) {
      case "format" -> format = in.oneOf(Certificate.FORMAT);
      case "family" -> family = in.name();
      case "formulas" -> formulas = Optional.of(in.text());
      case "within" -> within = within();
      case "parameters" -> parameters = in.ranges();
      case "pieces" -> pieces = in.list(() -> new PieceKeys().read());
      case "growth" -> growth = in.oneOf("cone", "area");
      case "rate" -> rate = in.real();
      case "cells" -> cells = in.list(() -> new CellKeys().read());
      default -> in.skip();
    }
  }

  private List<HalfPlane> within() throws IOException {
    List<HalfPlane> sides = in.list(this::halfPlane);
    if (sides.size() > Limits.WITHIN) {
      throw in.faultBehind("past the limit of " + Limits.WITHIN + " inequalities");
    }
    return sides;
  }

  private HalfPlane halfPlane() throws IOException {
    List<Rational> row = in.reals(3);
    return HalfPlane.of(row.get(0), row.get(1), row.get(2));
  }

  private Gauge gauge(List<CellKeys> listed) {
    Rational factor = in.required(rate, "rate");
    return in.required(growth, "growth").equals("cone")
        ? new ConeGauge(factor, fromEach(listed, cell -> cell.rays, "rays"))
        : new AreaGauge(factor, fromEach(listed, cell -> cell.weight, "weight"));
  }

  private static <T> List<T> fromEach(
      List<CellKeys> listed, Function<CellKeys, @Nullable T> member, String key) {
    List<T> values = new ArrayList<>();
    for (CellKeys cell : listed) {
      T value = member.apply(cell);
      if (value == null) {
        throw new FormatException("cells[" + values.size() + "]: \"" + key + "\" is missing");
      }
      values.add(value);
    }
    return values;
  }

  /** The members of a piece, as far as they have been read. */
  private final class PieceKeys {
    private @Nullable String name;
    private @Nullable List<HalfPlane> domain;
    private @Nullable List<AffineMap> maps;

    Certificate.Piece read() throws IOException {
      in.object(
          key -> {
            switch (key) {
              case "name" -> name = in.name();
              case "domain" -> domain = in.list(CertificateReader.this::halfPlane);
              case "maps" -> maps = in.list(this::map);
              default -> in.skip();
            }
          });
      return new Certificate.Piece(
          in.required(name, "name"), in.required(domain, "domain"), in.required(maps, "maps"));
    }

    private AffineMap map() throws IOException {
      List<Rational> row = in.reals(6);
      return AffineMap.of(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4), row.get(5));
    }
  }

  /** The members of a cell, as far as they have been read. */
  private final class CellKeys {
    private @Nullable Integer piece;
    private @Nullable List<Point> polygon;
    private @Nullable List<Integer> next;
    private ConeGauge.@Nullable Rays rays;
    private @Nullable Rational weight;
    private @Nullable Cell cell;

    CellKeys read() throws IOException {
      in.object(
          key -> {
            switch (key) {
              case "piece" -> piece = in.index();
              case "polygon" -> polygon = in.list(this::point);
              case "next" -> next = in.list(() -> in.skipNull() ? Cell.NONE : in.index());
              case "rays" -> rays = in.skipNull() ? null : rays();
              case "weight" -> weight = in.skipNull() ? null : in.real();
              default -> in.skip();
            }
          });
      cell =
          new Cell(
              in.required(piece, "piece"),
              in.required(polygon, "polygon"),
              in.required(next, "next"));
      return this;
    }

    Cell cell() {
      return Objects.requireNonNull(cell);
    }

    private Point point() throws IOException {
      List<Rational> row = in.reals(2);
      return Point.of(row.get(0), row.get(1));
    }

    private ConeGauge.Rays rays() throws IOException {
      List<Vector> vectors =
          in.list(() -> in.reals(2)).stream().map(v -> new Vector(v.get(0), v.get(1))).toList();
      if (vectors.size() != 2) {
        throw in.faultBehind("expected two vectors");
      }
      return new ConeGauge.Rays(vectors.get(0), vectors.get(1));
    }
  }
}
