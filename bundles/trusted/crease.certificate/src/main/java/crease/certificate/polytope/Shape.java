package crease.certificate.polytope;

import crease.certificate.polytope.PolytopeCertificate.Branch;
import crease.certificate.polytope.PolytopeCertificate.Cell;
import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.exact.Interval;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The rules of structure that a certificate must meet before its conditions have a meaning. */
final class Shape {
  private final int n;

  /** The length of an affine function on the cube. */
  private final int row;

  Shape(int dimension, int coordinates) {
    this.n = dimension;
    this.row = coordinates + 1;
  }

  static void checkChart(
      List<Interval> bounds, List<Row> shear, Optional<Collision> collision, List<String> carried) {
    int n = bounds.size();
    int most = PolytopeCertificate.MOST_VARIABLES;
    require(n >= 1 && n <= most, "bounds", "must be from 1 to " + most + " ranges");
    require(bounds.stream().noneMatch(Interval::isPoint), "bounds", "must each have a width");
    require(
        carried.size() <= Math.min(Chart.MOST_CARRIED, most - n),
        "carried",
        "is past the limit of %s parameters, and of %s with the variables"
            .formatted(Chart.MOST_CARRIED, most));
    require(Set.copyOf(carried).size() == carried.size(), "carried", "names a parameter twice");
    new Shape(n, n).matrix("the shear", shear, n);
    require(
        IntStream.range(0, n * n)
            .allMatch(k -> k / n > k % n || shear.get(k / n).get(k % n).signum() == 0),
        "the shear",
        "must be 0 on and above its diagonal");
    require(
        collision.stream().allMatch(given -> given.point().size() == n),
        "the collision",
        "must have a range for each variable");
  }

  static void checkAffine(Chart chart, List<Border> borders, List<Piece> pieces) {
    require(
        !chart.isSheared()
            && chart.collision().isEmpty()
            && chart.carried().isEmpty()
            && borders.stream().allMatch(border -> !border.seam() && border.frame().isEmpty())
            && pieces.stream().allMatch(piece -> piece.frame().isEmpty()),
        "a shear, a collision, a carried parameter, a seam or a frame",
        "needs \"kind\": \"smooth\"");
  }

  /** What the proof for curved pieces assumes, besides the conditions. */
  void checkSmooth(List<Border> borders, List<Piece> pieces, List<Cell> cells, Sizes sizes) {
    String kind = "a smooth certificate";
    require(sizes.order() == sizes.directions(), kind, "must have as many directions as its order");
    require(cells.stream().allMatch(cell -> cell.shares().isEmpty()), kind, "can have no shares");
    for (int i = 0; i < borders.size(); i++) {
      frame("border " + i, borders.get(i).frame());
    }
    for (int i = 0; i < pieces.size(); i++) {
      List<Piece.Side> sides = pieces.get(i).sides();
      frame("piece " + i, pieces.get(i).frame());
      require(
          sides.stream().map(Piece.Side::border).distinct().count() == sides.size(),
          "piece " + i,
          "is smooth, and can pass a border only once");
    }
  }

  private void frame(String name, List<Row> frame) {
    if (!frame.isEmpty()) {
      require(frame.size() == row - 1, "the frame of " + name, "must have " + (row - 1) + " rows");
      rows("the frame of " + name, frame, row);
    }
  }

  void check(
      List<Border> borders,
      List<Piece> pieces,
      List<Cell> cells,
      List<Row> starts,
      Sizes sizes,
      List<Branch> branches) {
    for (int i = 0; i < borders.size(); i++) {
      rows("border " + i, List.of(borders.get(i).plane()), row);
      require(borders.get(i).width().signum() >= 0, "border " + i, "has a negative width");
    }
    for (int i = 0; i < pieces.size(); i++) {
      piece("piece " + i, pieces.get(i), borders.size());
    }
    require(!cells.isEmpty(), "cells", "must not be empty");
    sizes(sizes, cells.size());
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      String name = "cell " + i;
      index(name, "piece", cell.piece(), pieces.size());
      rows(name, cell.faces(), row);
      for (Edge edge : cell.next()) {
        index(name, "cell", edge.cell(), cells.size());
        require(
            edge.gains().size() == sizes.order(),
            name,
            "must have as many gains on an edge as the order");
        require(
            edge.gains().stream().allMatch(g -> g.signum() > 0), name, "must have positive gains");
      }
      cell.shares()
          .forEach(
              (border, share) -> {
                index(name, "border", border, borders.size());
                require(
                    share.signum() > 0 && share.isBelow(Rational.ONE),
                    name,
                    "must have shares between 0 and 1");
              });
      cell.branches().forEach(next -> index(name, "branch", next, branches.size()));
    }
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      String name = "branch " + i;
      index(name, "cell", branch.cell(), cells.size());
      rows(name, branch.faces(), row);
      require(branch.credit().signum() > 0, name, "must have a positive credit");
      branch.branches().forEach(next -> index(name, "branch", next, branches.size()));
    }
    require(
        starts.size() == 1 << (row - 1 - n),
        "starts",
        "must be one for each corner of the carried parameters");
    rows("start", starts, n);
  }

  private void piece(String name, Piece piece, int borders) {
    require(
        piece.sides().size() <= Piece.MOST_SIDES,
        name,
        "is past the limit of " + Piece.MOST_SIDES + " sides");
    piece.sides().forEach(side -> index(name, "border", side.border(), borders));
    matrix("the map of " + name, piece.map(), row);
    matrix("the error of " + name, piece.error(), row);
    require(
        piece.spread().size() <= Piece.MOST_SPREADS,
        "the spread of " + name,
        "is past the limit of " + Piece.MOST_SPREADS + " matrices");
    piece.spread().values().forEach(spread -> matrix("the spread of " + name, spread, n));
    matrix("the radius of " + name, piece.radius(), n);
    require(
        piece.radius().stream()
            .flatMap(row -> row.entries().stream())
            .allMatch(r -> r.signum() >= 0),
        name,
        "has a negative radius");
  }

  private void sizes(Sizes sizes, int cells) {
    List<List<Row>> forms = sizes.forms();
    int most = sizes.directions();
    require(forms.size() == cells, "forms", "must be as many as the cells");
    require(most >= 1 && most <= n, "directions", "must be from 1 to " + n);
    require(sizes.order() >= 1 && sizes.order() <= most, "order", "must be from 1 to " + most);
    for (int i = 0; i < cells; i++) {
      List<Row> form = forms.get(i);
      matrix("form " + i, form, n);
      require(
          IntStream.range(0, n * n)
              .allMatch(k -> form.get(k / n).get(k % n).equals(form.get(k % n).get(k / n))),
          "form " + i,
          "is not symmetric");
    }
  }

  private void matrix(String name, List<Row> rows, int columns) {
    require(rows.size() == n, name, "must have " + n + " rows");
    rows(name, rows, columns);
  }

  private static void rows(String name, List<Row> rows, int length) {
    require(
        rows.stream().allMatch(row -> row.size() == length),
        name,
        "must have " + length + " numbers in a row");
  }

  private static void index(String name, String kind, int index, int count) {
    require(index >= 0 && index < count, name, "names a " + kind + " that is not listed");
  }

  private static void require(boolean holds, String name, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(name + " " + fault);
    }
  }
}
