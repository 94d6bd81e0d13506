package crease.fivesteps.internal;

import crease.induced.Condition;
import crease.induced.Corner;
import crease.induced.InducedMap;
import crease.induced.Preimages;
import crease.model.NormalForm;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Follows the corner on a preimage line through its excursion, and tests it as S or as T. A test
 * gives 1 if it certainly holds, -1 if it certainly fails, and 0 if that is in doubt.
 *
 * <p>A doubt at a single point is settled by following that one corner in rational arithmetic. Ties
 * here fill whole rows of ordinary grids: the corner on line 1 lands on x = 0 whenever tauR = -1,
 * and V = T whenever tauR = -deltaR. One exact corner costs a small part of an exact proof.
 */
final class CornerCheck {
  /** The two trapping conditions on T are those on S with the opposite signs. */
  enum Role {
    S(1),
    T(-1);

    private final int sign;

    Role(int sign) {
      this.sign = sign;
    }
  }

  /** An orbit is tested for having settled once in so many steps. */
  private static final int PATIENCE = 8;

  private final PreimageLines lines;
  private final Powers right;
  private final int maxQ;
  private final Supplier<Optional<NormalForm>> exact;

  private final Ball zero = new Ball();
  private final Ball a = new Ball();
  private final Ball b = new Ball();
  private final Ball c = new Ball();
  private final Ball work = new Ball();

  private int q;

  CornerCheck(PreimageLines lines, Powers right, int maxQ, Supplier<Optional<NormalForm>> exact) {
    this.lines = lines;
    this.right = right;
    this.maxQ = maxQ;
    this.exact = exact;
  }

  /** The steps on the right of the corner that has just passed {@link #serves}. */
  int q() {
    return q;
  }

  /** Tests that there is a line p, given that there is a line p - 1. */
  int exists(int p) {
    int sign = lines.exists(p);
    return sign != 0 ? sign : existsExactly(p);
  }

  /** Tests that the corner on line p returns within max-q steps, and meets its two conditions. */
  int serves(int p, Role role) {
    int sign = follow(lines.line(p), role);
    return sign != 0 ? sign : servesExactly(p, role);
  }

  private int follow(PreimageLines.Line line, Role role) {
    for (q = 1; q <= maxQ; q++) {
      int side = x(c, line, q).sign();
      if (side <= 0) {
        return side < 0 ? conditions(line, role) : 0;
      }
      if (q % PATIENCE == 0 && hasSettled(line)) {
        break;
      }
    }
    return -1;
  }

  /** The orbit's x after n steps on the right. */
  private Ball x(Ball result, PreimageLines.Line line, int n) {
    return result.productPlus(right.term(n + 1).u(), line.entry(), right.term(n).w());
  }

  /**
   * Let a, b &gt;= 0 &gt; c be the orbit's last three x, so that it steps from (b, -deltaR a) to
   * (c, -deltaR b), and let the corner be (0, -k). Then, each times a positive number, the return
   * lies right of the line to the corner's image by (k - 1)(k - deltaR b) + k c, and the crossing
   * lies above the corner by k (b - c) - deltaR (b^2 - a c).
   */
  private int conditions(PreimageLines.Line line, Role role) {
    Ball k = line.depth();
    x(b, line, q - 1);
    work.difference(k, work.product(right.delta(), b));
    int beside = role.sign * work.dot(line.reach(), work, k, c).sign();
    if (beside < 0) {
      return -1;
    }
    a.cross(b, b, q == 1 ? zero : x(a, line, q - 2), c);
    int above = role.sign * work.cross(k, work.difference(b, c), right.delta(), a).sign();
    return Math.min(beside, above);
  }

  /**
   * Whether the orbit certainly stays on the right for ever. With the eigenvalues l and m, the
   * later u_n have the generating function (u_(q+1) + v_(q+1) t) / ((1 - l t)(1 - m t)). So for rho
   * &lt; 1 their sizes add up to at most tail = (|u_(q+1)| + |v_(q+1)|) / (1 - rho)^2, and no later
   * x is below w_q - (1 + entry) tail.
   */
  private boolean hasSettled(PreimageLines.Line line) {
    double gap = 1 - right.rho();
    Powers.Term next = right.term(q + 1);
    double tail = (next.u().magnitude() + next.v().magnitude()) / (gap * gap);
    return gap > 0 && right.term(q).w().lower() > Ball.above((1 + line.entry().magnitude()) * tail);
  }

  private int servesExactly(int p, Role role) {
    Optional<InducedMap> map = exact.get().map(InducedMap::of);
    if (map.isEmpty()) {
      return 0;
    }
    Corner corner = Corner.of(map.get(), Preimages.of(map.get(), p), p, maxQ).orElse(null);
    if (corner == null) {
      return -1;
    }
    q = corner.q();
    List<Condition> conditions = role == Role.S ? corner.asS() : corner.asT();
    return conditions.stream().allMatch(Condition::holds) ? 1 : -1;
  }

  private int existsExactly(int p) {
    Optional<InducedMap> map = exact.get().map(InducedMap::of);
    return map.isEmpty() ? 0 : Preimages.of(map.get(), p).lines().size() == p ? 1 : -1;
  }
}
