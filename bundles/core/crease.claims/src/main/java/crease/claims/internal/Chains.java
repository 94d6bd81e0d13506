package crease.claims.internal;

import crease.certificate.polytope.Collision;
import crease.claims.Finding;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.Hypothesis;
import crease.proof.Reach;
import crease.proof.Theorem;
import crease.proof.prose.Prose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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

  private record Chain(Kind kind, Reach reach, Prose hypothesis) {}

  private final List<Chain> chains = new ArrayList<>();

  /** The first two that differ. With two, a name no longer tells which maps a chain is of. */
  private final Set<Optional<String>> definitions = new HashSet<>();

  void add(FileCheck.Checked checked, Finding.Valid valid) {
    if (definitions.size() < 2) {
      definitions.add(valid.subject().flatMap(subject -> subject.family().definition()));
    }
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
              ? new Chain(
                  chain.kind(), chain.reach().joining(box.range(parameter)), chain.hypothesis())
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
      Chain chain =
          new Chain(
              kind(claim, valid, parameter),
              reach,
              Hypothesis.along(valid.subject().get().family(), box, parameter));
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
        .map(this::paragraph)
        .toList();
  }

  private Prose paragraph(Chain chain) {
    Kind kind = chain.kind();
    Reach reach = chain.reach();
    Prose start =
        definitions.size() > 1
            ? chain.hypothesis().then(Prose.of("Then $f$"))
            : Prose.of("So %s", maps(chain));
    return Prose.of(
        "%s has %s for %s%s",
        start,
        kind.period().map(Theorem::stableCycle).orElse(kind.claim()),
        reach.values(),
        reach.unbounded()
            ? ", since those maps are checked to differ only in scale."
            : ". The boxes leave no gap, and reach right up to the border collision, which is itself left out.");
  }

  private static Prose maps(Chain chain) {
    Kind kind = chain.kind();
    ParameterBox others = kind.others().without(chain.reach().collision().parameter());
    String carried = kind.carried() ? ", as the file's own formulas define it," : "";
    return Prose.either(
        Prose.text(Hypothesis.named(kind.family(), others) + carried),
        () -> Prose.of("this family").then(Hypothesis.values(others)));
  }
}
