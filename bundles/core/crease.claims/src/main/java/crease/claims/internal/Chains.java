package crease.claims.internal;

import crease.certificate.polytope.Collision;
import crease.claims.Finding;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.Reach;
import crease.proof.Theorem;
import crease.proof.prose.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Follows the chains among valid certificates. A chain starts with one that reaches right up to a
 * border collision, and goes on with each later one that proves the same of the same family, for an
 * interval that leaves no gap.
 */
final class Chains {
  /** Further chains are not followed, so that memory does not grow with the file. */
  private static final int MOST = 10;

  /**
   * What the certificates of a chain have in common.
   *
   * @param others the parameters, with 0 for that of the collision
   */
  private record Kind(
      String claim,
      Optional<Integer> period,
      String family,
      Optional<String> formulas,
      boolean carried,
      ParameterBox others) {}

  private record Chain(Kind kind, Reach reach) {}

  private final List<Chain> chains = new ArrayList<>();

  void add(FileCheck.Checked checked, Finding.Valid valid) {
    if (valid.shortfall().isPresent() || valid.box().isEmpty() || valid.subject().isEmpty()) {
      return;
    }
    String claim = checked.checker().claim();
    ParameterBox box = valid.box().get();
    chains.replaceAll(
        chain -> {
          String parameter = chain.reach().collision().parameter();
          return box.ranges().containsKey(parameter)
                  && kind(claim, valid, parameter).equals(chain.kind())
              ? new Chain(chain.kind(), chain.reach().joining(box.range(parameter)))
              : chain;
        });
    Optional<Collision> start =
        checked
            .similarity()
            .or(
                () ->
                    valid.beside().filter(Finding.Beside::reached).map(Finding.Beside::collision));
    if (start.isPresent() && chains.size() < MOST) {
      String parameter = start.get().parameter();
      Reach reach = Reach.of(start.get(), box.range(parameter), checked.similarity().isPresent());
      Chain chain = new Chain(kind(claim, valid, parameter), reach);
      if (!chains.contains(chain)) {
        chains.add(chain);
      }
    }
  }

  private static Kind kind(String claim, Finding.Valid valid, String parameter) {
    MapFamily family = valid.subject().orElseThrow().family();
    return new Kind(
        claim,
        valid.period(),
        family.name(),
        family.equations().map(Equations::text),
        valid.subject().orElseThrow().carried(),
        valid.box().orElseThrow().with(parameter, Interval.of(Rational.ZERO)));
  }

  /** The fields of each chain. */
  List<Map<String, Object>> fields() {
    return chains.stream().map(Chains::fields).toList();
  }

  private static Map<String, Object> fields(Chain chain) {
    Collision collision = chain.reach().collision();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("parameter", collision.parameter());
    fields.put("at", Reach.at(collision));
    fields.put("side", collision.side());
    fields.put("verdict", chain.kind().claim());
    chain.kind().period().ifPresent(period -> fields.put(Finding.Valid.PERIOD, period));
    fields.putAll(chain.reach().fields());
    return fields;
  }

  /** A paragraph for each chain of a claim. */
  List<Prose> paragraphs(String claim) {
    return chains.stream()
        .filter(chain -> chain.kind().claim().equals(claim))
        .map(Chains::paragraph)
        .toList();
  }

  private static Prose paragraph(Chain chain) {
    Kind kind = chain.kind();
    Reach reach = chain.reach();
    String parameter = reach.collision().parameter();
    List<Prose> others =
        kind.others().assignments().stream()
            .filter(one -> !one.name().equals(parameter))
            .map(one -> Prose.of("$%s$", Prose.assignment(one)))
            .toList();
    Prose maps =
        Prose.either(
            Prose.text(kind.family()).then(Prose.joined(" ", others)).toString(),
            () ->
                Prose.of(
                    "the family %s%s",
                    Prose.code(kind.family()),
                    others.isEmpty() ? "" : Prose.of(" with %s", Prose.joined(", ", others))));
    return Prose.of(
        "So %s%s has %s for %s%s",
        maps,
        kind.carried() ? ", as the file's own formulas define it," : "",
        kind.period().map(Theorem::stableCycle).orElse(kind.claim()),
        reach.values(),
        reach.unbounded()
            ? ", since those maps are checked to differ only in scale."
            : ". The boxes leave no gap, and reach right up to the border collision, which is itself left out.");
  }
}
