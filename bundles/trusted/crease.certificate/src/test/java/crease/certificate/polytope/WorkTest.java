package crease.certificate.polytope;

import static crease.certificate.polytope.Draft.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.certificate.FormatException;
import crease.certificate.polytope.PolytopeCertificate.Cell;
import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Small files that would take minutes, or for ever, if their work were not charged. */
@Timeout(60)
class WorkTest {
  private final Random random = new Random(1);

  @Test
  void denominatorsThatMultiply() {
    Draft draft = EXAMPLE;
    for (int k = 1; k < 12; k++) {
      draft = draft.withNumber("pieces/0/map/" + k / 4 + "/" + k % 4, tinyFraction());
    }
    assertRefused(draft);
  }

  @Test
  void aLongBorderOnManySides() {
    assertRefused(
        EXAMPLE
            .withNumber("borders/0/plane/3", tinyFraction())
            .withNumber("borders/0/width", tinyFraction())
            .with("pieces/0/sides", Collections.nCopies(1000, "{below: 0}").toString()));
  }

  @Test
  void aLongGainOnManyBranches() {
    assertRefused(
        EXAMPLE
            .withNumber("cells/0/next/0/gains/0", "1.7" + "0".repeat(9000) + "1")
            .with("branches", Collections.nCopies(500, EXAMPLE.get("branches/0")).toString())
            .with("branches/1", EXAMPLE.get("branches/1")));
  }

  /** Condition 5 alone: each of 2^40 sets of borders meets the image, and the gain repays them. */
  @Test
  void manyBordersThroughOnePoint() {
    int count = 40;
    Row x = Row.unit(2, 0);
    List<Edge> edges =
        IntStream.rangeClosed(0, count)
            .mapToObj(k -> new Edge(k, List.of(Rational.parse("1e20"))))
            .toList();
    List<Piece> pieces = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    for (int k = 0; k <= count; k++) {
      int passed = count - k;
      List<Piece.Side> sides =
          IntStream.range(0, Math.min(passed + 1, count))
              .mapToObj(border -> new Piece.Side(border, border >= passed))
              .toList();
      pieces.add(Piece.exact(sides, List.of(x.times(Rational.of(1, 2)))));
      cells.add(new Cell(k, List.of(), edges, List.of(), Map.of()));
    }
    PolytopeCertificate certificate =
        new PolytopeCertificate(
            PolytopeReader.read(EXAMPLE.text()).subject(),
            false,
            Chart.of(List.of(new Interval(Rational.ZERO, Rational.ONE))),
            Collections.nCopies(count, new Border(x, Rational.of(1, 10))),
            pieces,
            cells,
            List.of(Row.zero(1)),
            new Sizes(1, 1, Collections.nCopies(count + 1, List.of(Row.unit(1, 0)))),
            Rational.of(2),
            List.of());
    assertThatThrownBy(new Repayment(new Domains(certificate), new Work(1e7))::judge)
        .isInstanceOf(FormatException.class);
  }

  private String tinyFraction() {
    return "1/" + new BigInteger(30_000, random).setBit(0);
  }

  private static void assertRefused(Draft draft) {
    assertThatThrownBy(draft::verdict)
        .isInstanceOf(FormatException.class)
        .hasMessageContaining("--no-work-limit");
  }
}
