package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.mapfile.internal.Definition.PieceText;
import crease.model.MapFile;
import crease.model.Parameter;
import crease.model.formula.Formulas;
import crease.model.formula.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the formulas of a JSON map file, and makes the family that suits them. */
final class JsonFormulas {
  /**
   * A formula that has been read.
   *
   * @param place what messages call it
   */
  private record Placed(String place, Term term) {}

  private final Formulas formulas;
  private final List<Formulas.Rule> rules = new ArrayList<>();

  // Of the pieces that are affine, and of those whose domains are lists of half-planes.
  private final List<PieceMap> maps = new ArrayList<>();
  private final List<PieceDomain> domains = new ArrayList<>();

  private JsonFormulas(List<Parameter> parameters) {
    formulas = new Formulas(Formula.COORDINATES, parameters.stream().map(Parameter::name).toList());
  }

  /**
   * The family.
   *
   * @param source what messages call the text
   * @throws BadInputException if a formula is faulty, or fixed domains do not tile the plane
   */
  static MapFile family(String source, String text, String name, Definition definition) {
    JsonFormulas read = new JsonFormulas(definition.parameters());
    definition.pieces().forEach(read::piece);
    int pieces = definition.pieces().size();
    Optional<Partition> partition =
        read.domains.size() == pieces ? Optional.of(new Partition(read.domains)) : Optional.empty();
    if (partition.isPresent() && read.maps.size() == pieces) {
      return new FileFamily(source, text, name, definition, read.maps, partition.get());
    }
    return new JsonFormulaFamily(
        source, text, name, definition, read.formulas.equations(read.rules, text), partition);
  }

  private void piece(PieceText piece) {
    String name = "piece " + Names.quote(piece.name());
    Placed x = read(name + ", x' = ", piece.x(), formulas::number);
    Placed y = read(name + ", y' = ", piece.y(), formulas::number);
    List<Placed> where =
        piece.where().stream()
            .map(row -> read(name + ", where ", row, formulas::condition))
            .toList();
    rules.add(
        new Formulas.Rule(where.stream().map(Placed::term).toList(), List.of(x.term, y.term)));

    Optional<Formula> nextX = ErrorContext.on(x.place, () -> new PlainFormula().of(x.term));
    Optional<Formula> nextY = ErrorContext.on(y.place, () -> new PlainFormula().of(y.term));
    if (nextX.isPresent() && nextY.isPresent()) {
      maps.add(new PieceMap(name, nextX.get(), nextY.get()));
    }
    List<Optional<PieceDomain.Row>> rows =
        where.stream().flatMap(row -> rows(row.place, row.term)).toList();
    if (rows.stream().allMatch(Optional::isPresent)) {
      domains.add(PieceDomain.of(piece.name(), rows.stream().map(Optional::orElseThrow).toList()));
    }
  }

  /** The half-planes of a condition, with an absent one for each part that is something else. */
  private static Stream<Optional<PieceDomain.Row>> rows(String place, Term condition) {
    return switch (condition.operation()) {
      case AND -> condition.operands().stream().flatMap(part -> rows(place, part));
      case LESS, AT_MOST ->
          Stream.of(
              ErrorContext.on(place, () -> new PlainFormula().of(condition))
                  .map(slack -> new PieceDomain.Row(place, slack)));
      default -> Stream.of(Optional.empty());
    };
  }

  private static Placed read(String role, String text, Function<String, Term> reader) {
    String place = role + Names.quote(text);
    return ErrorContext.on(
        place,
        () -> {
          if (text.length() > MapFileLimits.FORMULA_CHARACTERS) {
            throw MapFileLimits.past(MapFileLimits.FORMULA_CHARACTERS, "characters");
          }
          return new Placed(place, reader.apply(text));
        });
  }
}
