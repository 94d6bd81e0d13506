package crease.certificate.polytope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The domains of a certificate. Pieces with the same sides have one domain, and the first of them
 * stands for it.
 */
final class Domains {
  private final PolytopeCertificate certificate;
  private final int[] first;
  private final List<Integer> pieces;

  Domains(PolytopeCertificate certificate) {
    Map<List<Piece.Side>, Integer> seen = new HashMap<>();
    this.certificate = certificate;
    this.first =
        IntStream.range(0, certificate.pieces().size())
            .map(
                piece ->
                    seen.computeIfAbsent(certificate.pieces().get(piece).sides(), key -> piece))
            .toArray();
    this.pieces = IntStream.of(first).distinct().boxed().toList();
  }

  PolytopeCertificate certificate() {
    return certificate;
  }

  /** One piece for each domain. */
  List<Integer> pieces() {
    return pieces;
  }

  /** The piece that stands for a cell's domain. */
  int of(int cell) {
    return first[certificate.cells().get(cell).piece()];
  }
}
