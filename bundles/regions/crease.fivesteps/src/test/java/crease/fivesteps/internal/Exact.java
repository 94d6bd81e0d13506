package crease.fivesteps.internal;

import crease.cones.ConeSearch;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.induced.InducedMap;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.model.NormalForm;
import crease.proof.ProofOptions;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The exact path, against which the doubles are held. */
final class Exact {
  private Exact() {}

  /** The normal form from tauL, deltaL, tauR and deltaR, with spaces between. */
  static NormalForm form(String values) {
    return form(Stream.of(values.split(" ", -1)).map(Rational::parse).toArray(Rational[]::new));
  }

  static NormalForm form(Rational... values) {
    return new NormalForm(values[0], values[1], values[2], values[3], Rational.ONE);
  }

  /** The stopping step, pMin, pMax, qMin and qMax, each 0 if there is none. */
  static List<Integer> steps(NormalForm form, int maxP, int maxQ) {
    InducedMap map = InducedMap.of(form);
    ProofOptions options =
        ProofOptions.defaults().withBudget("max-p", maxP).withBudget("max-q", maxQ);
    OmegaSearch search = OmegaSearch.run(map, options);
    if (search.omega().isEmpty()) {
      return search.s().map(s -> List.of(2, 0, s.p(), 0, 0)).orElse(List.of(1, 0, 0, 0, 0));
    }
    Omega omega = search.omega().get();
    Map<String, Matrix> matrices = new LinkedHashMap<>();
    omega.words().forEach(word -> matrices.put(word.toString(), map.matrix(word.p(), word.q())));
    int step = ConeSearch.run(matrices).stoppedAt().orElse(0);
    return List.of(step, omega.pMin(), omega.pMax(), omega.qMin(), omega.qMax());
  }

  static Rational of(double value) {
    return Rational.of(new BigDecimal(value));
  }

  /** Whether a ball holds a number. An unbounded one does, so long as it claims no sign. */
  static boolean holds(Ball ball, Rational number) {
    return Double.isFinite(ball.radius())
        ? !number.minus(of(ball.middle())).abs().isAbove(of(ball.radius()))
        : ball.sign() == 0;
  }
}
