package crease.proof;

import crease.base.BadInputException;
import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.NormalFormSlice;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.prose.Prose;
import java.util.List;
import java.util.Optional;

/**
 * The first sentences of a theorem, which say what its map f may be. They state the map by its
 * formulas, since a name alone vouches for nothing.
 */
public final class Hypothesis {
  private Hypothesis() {}

  /** For a theorem that holds whichever side's limit is taken on a border. */
  public static Prose of(MapFamily family, ParameterBox box) {
    return maps(family, box).then(onBorders(family));
  }

  /**
   * For a theorem that follows the orbits on borders. It may be false of a map that takes other
   * limits there.
   */
  public static Prose asWritten(MapFamily family, ParameterBox box) {
    String onBorders =
        family
            .equations()
            .map(text -> text.mayJump() ? "On a border, $f$ follows the formulas as written." : "")
            .orElse(
                family instanceof NormalFormSlice
                    ? ""
                    : "If its pieces differ on a border, $f$ takes the first.");
    return maps(family, box).then(Prose.of(onBorders));
  }

  /**
   * For those maps of a box that meet a further condition.
   *
   * @param proviso a clause such as "for which a + b &lt; 2"
   */
  public static Prose of(MapFamily family, ParameterBox box, Prose proviso) {
    return maps(true, family, box, proviso, givenBy(family, Optional.empty()))
        .then(onBorders(family));
  }

  /** For a theorem that goes on to say which values one of the parameters takes. */
  public static Prose along(MapFamily family, ParameterBox box, String parameter) {
    ParameterBox others =
        ParameterBox.of(
            box.assignments().stream().filter(one -> !one.name().equals(parameter)).toList());
    return maps(
            false,
            family,
            others,
            Prose.of("for any value of $%s$", Prose.name(parameter)),
            givenBy(family, Optional.empty()))
        .then(onBorders(family));
  }

  private static Prose maps(MapFamily family, ParameterBox box) {
    return maps(!box.isSingle(), family, box, Prose.EMPTY, givenBy(family, Optional.of(box)));
  }

  /** A report names the maps as they are typed. A paper has the formulas first, and no name. */
  private static Prose maps(
      boolean many, MapFamily family, ParameterBox box, Prose proviso, Prose givenBy) {
    Prose name = Prose.text((family.name() + " " + box).strip()).then(proviso);
    return Prose.either(
        "Let f be %s %s, %s.".formatted(many ? "any map in the box" : "the map", name, givenBy),
        () -> {
          Prose rest = values(box).then(proviso);
          return Prose.of(
              "Let $f$ be %s $%s$ %s%s",
              many ? "any map" : "the map",
              arrow(family.variables()),
              givenBy,
              rest.equals(Prose.EMPTY) ? rest : Prose.of(" %s.", rest));
        });
  }

  private static Prose values(ParameterBox box) {
    List<Assignment> all = box.assignments();
    List<Prose> each = all.stream().map(one -> Prose.of("$%s$", Prose.assignment(one))).toList();
    if (each.size() < 2) {
      return each.isEmpty() ? Prose.EMPTY : Prose.of("with %s", each.get(0));
    }
    int last = each.size() - 1;
    return Prose.of("with %s and %s", Prose.joined(", ", each.subList(0, last)), each.get(last));
  }

  private static Prose arrow(List<String> variables) {
    Prose before = Prose.joined(",", variables.stream().map(Prose::name).toList());
    Prose after = Prose.joined(",", variables.stream().map(one -> Prose.name(one + "'")).toList());
    return Prose.of(variables.size() == 1 ? "%s \\mapsto %s" : "(%s) \\mapsto (%s)", before, after);
  }

  /** The sentence that defines a family, for a theorem about maps at many parameters. */
  public static Prose definition(MapFamily family) {
    Prose givenBy = givenBy(family, Optional.empty());
    return Prose.either(
        "The family %s is %s.".formatted(family.name(), givenBy),
        () ->
            Prose.of(
                "The family %s is %s as a map $%s$.",
                Prose.code(family.name()), givenBy, arrow(family.variables())));
  }

  private static Prose givenBy(MapFamily family, Optional<ParameterBox> box) {
    Optional<String> text =
        family
            .definition()
            .or(() -> box.filter(ParameterBox::isPoint).map(family::at).map(PiecesText::of));
    if (text.isEmpty()) {
      return Prose.of(
          "given by the code of the plug-in family %s, which states no formulas",
          Prose.code(family.name()));
    }
    return Prose.of("given by %s", Prose.display(text.get(), () -> parsed(family, text.get())));
  }

  private static Optional<Equations> parsed(MapFamily family, String text) {
    try {
      return family instanceof MapFile || family.equations().isPresent()
          ? family.asFormulas()
          : Optional.of(Equations.parse(text));
    } catch (BadInputException inWords) {
      return Optional.empty();
    }
  }

  /** For formulas that may jump, a sentence that says what f is there; else empty. */
  public static Prose onBorders(MapFamily family) {
    return family.equations().filter(Equations::mayJump).isPresent()
        ? Prose.of("On a border, let $f$ be its limit from any one side.")
        : Prose.EMPTY;
  }

  /** The sentence that narrows the maps of a box to one side of a collision, if there is one. */
  public static Prose beside(Optional<Collision> collision) {
    if (collision.isEmpty()) {
      return Prose.EMPTY;
    }
    Interval at = collision.get().at();
    return Prose.of(
        "Let $%s$ be strictly %s the border collision, which is at %s.",
        Prose.name(collision.get().parameter()),
        collision.get().side(),
        at.isPoint()
            ? Prose.of("$%s$", at.low())
            : Prose.of("a value between $%s$ and $%s$", at.low(), at.high()));
  }
}
