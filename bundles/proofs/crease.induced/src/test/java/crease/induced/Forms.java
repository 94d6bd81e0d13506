package crease.induced;

import crease.exact.Rational;
import crease.model.NormalForm;
import java.util.List;
import java.util.stream.Stream;

/** Induced maps from their four parameters. */
final class Forms {
  private Forms() {}

  /** From tauL, deltaL, tauR and deltaR, with spaces between. */
  static InducedMap induced(String parameters) {
    List<Rational> p = Stream.of(parameters.split(" ")).map(Rational::parse).toList();
    return InducedMap.of(new NormalForm(p.get(0), p.get(1), p.get(2), p.get(3), Rational.ONE));
  }
}
