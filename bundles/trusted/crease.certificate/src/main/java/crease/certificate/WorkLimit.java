package crease.certificate;

import crease.certificate.internal.Limits;
import crease.exact.HalfPlane;
import crease.exact.Rational;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A limit on the work of checking a {@link Certificate}. It can only reject a file. */
final class WorkLimit {
  // Work is counted in tests of a point against a line. Any certificate may take FREE_WORK.
  private static final double FREE_WORK = 2e8;
  private static final double WORK_PER_NUMBER = 2e4;

  /** What a crossing of lines or a sum of fractions costs at worst: each takes a gcd. */
  private static final double GCD = 50;

  /** About how many comparisons a point takes on its way into a convex hull. */
  private static final double HULL = 20;

  private WorkLimit() {}

  /** Refuses a certificate whose check could take far more work than its size warrants. */
  static void check(Certificate certificate, Limits size) {
    double slowdown = Math.pow(1 + size.longestRow() / 50.0, 2);
    if (slowdown * steps(certificate) > FREE_WORK + WORK_PER_NUMBER * size.numbers()) {
      throw new FormatException(
          "its vertices, maps, pieces and digits together are past the limit on the work of a"
              + " check; --no-work-limit lifts it");
    }
  }

  /**
   * A bound on the number of parts that the borders cut the plane into: one, and one more for each
   * line and each crossing. Pieces share their borders, and many are parallel, so it is often
   * small.
   */
  private static double parts(List<Certificate.Piece> pieces) {
    Map<List<Rational>, Set<Rational>> offsets = new HashMap<>();
    for (Certificate.Piece piece : pieces) {
      for (HalfPlane half : piece.domain()) {
        Rational lead = half.a().signum() != 0 ? half.a() : half.b();
        if (lead.signum() != 0) {
          offsets
              .computeIfAbsent(
                  List.of(half.a().over(lead), half.b().over(lead)), normal -> new HashSet<>())
              .add(half.c().over(lead));
        }
      }
    }
    double parts = 1;
    double earlier = 0;
    for (Set<Rational> parallel : offsets.values()) {
      parts += parallel.size() * (1 + earlier);
      earlier += parallel.size();
    }
    return parts;
  }

  /** A bound on the checker's steps, up to a small factor. */
  private static double steps(Certificate certificate) {
    List<Certificate.Piece> pieces = certificate.pieces();
    double lines = pieces.stream().mapToDouble(piece -> piece.domain().size() + 1).sum();
    // The lines cut the square into parts, and each part is tested against each line.
    double steps = GCD * Math.min(lines * lines / 8, parts(pieces)) * lines;
    for (Cell cell : certificate.cells()) {
      Certificate.Piece piece = pieces.get(cell.piece());
      double maps = piece.maps().size();
      double image = maps * (cell.polygon().size() + piece.domain().size());
      double growth = certificate.gauge() instanceof ConeGauge ? 8 * maps : 2 * maps * maps;
      steps += image * (HULL + lines) + 4 * GCD * lines;
      for (int next : cell.next()) {
        if (next != Cell.NONE) {
          steps += (image + lines) * certificate.cells().get(next).polygon().size() + GCD * growth;
        }
      }
    }
    return steps;
  }
}
