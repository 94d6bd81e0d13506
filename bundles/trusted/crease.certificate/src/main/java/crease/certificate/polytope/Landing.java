package crease.certificate.polytope;

import crease.certificate.polytope.PolytopeCertificate.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The part of a cell's image that lies in one domain.
 *
 * @param piece the first of the pieces that have this domain's sides
 * @param crossed the sides at whose borders the image may have been cut on the way
 * @param flat whether it lies within the plane of a border, which the image only touches
 */
record Landing(int piece, Image part, List<Piece.Side> crossed, boolean flat) {
  /**
   * Sends an image down the tree of tests that the pieces' sides spell out. Each test divides the
   * part that comes to it.
   *
   * @return empty if some part is led to no piece, or the pieces that it comes to disagree on which
   *     border is tested next
   */
  static Optional<List<Landing>> of(Image image, Domains domains, Work work) {
    Descent descent = new Descent(domains.certificate(), work, new ArrayList<>());
    return descent.divide(image, domains.pieces(), 0, List.of(), false)
        ? Optional.of(descent.found)
        : Optional.empty();
  }

  /** The first edge of the cell whose image this is that leads to a cell of this domain. */
  Optional<Edge> edge(Domains domains, int cell, Work work) {
    List<Edge> edges = domains.certificate().cells().get(cell).next();
    work.spend(edges.size(), 1);
    return edges.stream().filter(edge -> domains.of(edge.cell()) == piece).findFirst();
  }

  private record Descent(PolytopeCertificate certificate, Work work, List<Landing> found) {
    /** The candidates are the pieces whose first sides, so many, are those that the part took. */
    boolean divide(
        Image part, List<Integer> candidates, int taken, List<Piece.Side> crossed, boolean flat) {
      work.spend(4L * candidates.size() + crossed.size(), 1);
      if (candidates.size() == 1 && sides(candidates.get(0)).size() == taken) {
        found.add(new Landing(candidates.get(0), part, crossed, flat));
        return true;
      }
      if (candidates.isEmpty() || candidates.stream().anyMatch(p -> sides(p).size() == taken)) {
        return false;
      }
      int index = sides(candidates.get(0)).get(taken).border();
      if (candidates.stream().anyMatch(p -> sides(p).get(taken).border() != index)) {
        return false;
      }
      Border border = certificate.borders().get(index);
      // A curved set may lie in several cells, so it may be cut where one cell's image is not.
      boolean affine = !certificate.smooth();
      boolean keepsBelow = affine && part.satisfies(border.side(true, work).negate());
      boolean keepsAbove = affine && part.satisfies(border.side(false, work).negate());
      boolean crosses = !border.seam() && !keepsBelow && !keepsAbove;
      for (boolean above : new boolean[] {false, true}) {
        Piece.Side side = new Piece.Side(index, above);
        Image half = part.where(border.side(above, work));
        List<Integer> there =
            candidates.stream().filter(p -> sides(p).get(taken).equals(side)).toList();
        List<Piece.Side> all =
            crosses ? Stream.concat(crossed.stream(), Stream.of(side)).toList() : crossed;
        boolean touches = border.isPlane() && (above ? keepsBelow : keepsAbove);
        if (!half.isEmpty() && !divide(half, there, taken + 1, all, flat || touches)) {
          return false;
        }
      }
      return true;
    }

    private List<Piece.Side> sides(int piece) {
      return certificate.pieces().get(piece).sides();
    }
  }
}
