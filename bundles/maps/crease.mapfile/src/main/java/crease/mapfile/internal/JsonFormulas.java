package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.mapfile.internal.Definition.PieceText;
import crease.model.MapFile;
import crease.model.Parameter;
import crease.model.formula.Equations;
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

  private final List<String> parameters;

  // Of the pieces that are affine, and of those whose domains are lists of half-planes.
  private final List<PieceMap> maps = new ArrayList<>();
  private final List<PieceDomain> domains = new ArrayList<>();

  private JsonFormulas(List<Parameter> parameters) {
    this.parameters = parameters.stream().map(Parameter::name).toList();
  }

  private Formulas reader() {
    return new Formulas(Formula.COORDINATES, parameters);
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
    return new JsonFormulaFamily(source, name, definition, equations(definition, text), partition);
  }

  /**
   * All the pieces as one map.
   *
   * @throws BadInputException if that is past a limit
   */
  static Equations equations(Definition definition, String text) {
    Formulas all = new JsonFormulas(definition.parameters()).reader();
    return all.equations(
        definition.pieces().stream().map(piece -> rule(piece, all)).toList(), text);
  }

  private static Formulas.Rule rule(PieceText piece, Formulas all) {
    return new Formulas.Rule(
        piece.where().stream().map(all::condition).toList(),
        List.of(all.number(piece.x()), all.number(piece.y())));
  }

  /** Reads each formula by itself, since a plain file may be larger than one text of formulas. */
  private void piece(PieceText piece) {
    String name = "piece " + Names.quote(piece.name());
    Placed x = read(name + ", x' = ", piece.x(), reader()::number);
    Placed y = read(name + ", y' = ", piece.y(), reader()::number);
    List<Placed> where =
        piece.where().stream()
            .map(row -> read(name + ", where ", row, reader()::condition))
            .toList();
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
