package crease.proof;

import crease.base.BadInputException;
import crease.base.Names;
import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.NormalFormSlice;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.prose.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The first sentences of a theorem, which say what its map f may be. They state the map by its
 * formulas, since a name alone vouches for nothing.
 */
public final class Hypothesis {
  /** A line may be broken within a list of more. */
  private static final int FEW_VARIABLES = 4;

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
    ParameterBox others = box.without(parameter);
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
    Prose name = Prose.text(named(family.name(), box)).then(proviso);
    return Prose.either(
            Prose.of(
                "Let $f$ be %s %s, %s.", many ? "any map in the box" : "the map", name, givenBy),
            () -> {
              Prose rest = values(box).then(proviso);
              return Prose.of(
                  "Let $f$ be %s $%s$ %s%s",
                  many ? "any map" : "the map",
                  arrow(family.variables()),
                  givenBy,
                  rest.isEmpty() ? rest : Prose.of(" %s.", rest));
            })
        .avoiding(names(family));
  }

  /** A family and its parameters as they are typed. No name can pass for parameters. */
  public static String named(String family, ParameterBox box) {
    return ((family.matches("[^=]*") ? family : Names.quote(family)) + " " + box).strip();
  }

  private static List<String> names(MapFamily family) {
    List<String> names = new ArrayList<>(family.variables());
    family.parameters().forEach(parameter -> names.add(parameter.name()));
    family.equations().ifPresent(own -> own.definitions().forEach(one -> names.add(one.name())));
    return names;
  }

  /** The parameters' values and ranges, as in "with a = 1 and b = 2"; empty if there are none. */
  public static Prose values(ParameterBox box) {
    List<Assignment> all = box.assignments();
    List<Prose> each = all.stream().map(one -> Prose.of("$%s$", Prose.assignment(one))).toList();
    if (each.size() < 2) {
      return each.isEmpty() ? Prose.EMPTY : Prose.of("with %s", each.get(0));
    }
    int last = each.size() - 1;
    return Prose.of("with %s and %s", Prose.joined(", ", each.subList(0, last)), each.get(last));
  }

  private static Prose arrow(List<String> variables) {
    return Prose.math("%s \\mapsto %s", tuple(variables, ""), tuple(variables, "'"));
  }

  private static Prose tuple(List<String> variables, String prime) {
    Prose all = Prose.name(variables.get(0) + prime);
    for (String next : variables.subList(1, variables.size())) {
      all =
          Prose.math(
              variables.size() > FEW_VARIABLES ? "%s,\\allowbreak %s" : "%s,%s",
              all,
              Prose.name(next + prime));
    }
    return variables.size() == 1 ? all : Prose.math("(%s)", all);
  }

  /**
   * The sentence that defines a family, for a theorem about maps at many parameters.
   *
   * @param alone whether it is the theorem's only family; others may have its name
   */
  public static Prose definition(MapFamily family, boolean alone) {
    Prose givenBy = givenBy(family, Optional.empty());
    Prose which =
        Prose.of(alone ? "The family %s" : "One family, called %s,", Prose.code(family.name()));
    return Prose.either(
            Prose.of("%s is %s.", which, givenBy),
            () -> Prose.of("%s is %s as a map $%s$.", which, givenBy, arrow(family.variables())))
        .avoiding(names(family));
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
