package crease.mapfile.internal;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.model.MapEnclosure;
import crease.model.MapFile;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The family of a JSON file whose pieces are all affine. Safe for use from many threads. */
final class FileFamily implements MapFile {
  private final String source;
  private final String text;
  private final String name;
  private final Definition definition;
  private final List<PieceMap> rules;
  private final Partition partition;

  /**
   * Joins what has been read.
   *
   * @param source what messages call the text
   */
  FileFamily(
      String source,
      String text,
      String name,
      Definition definition,
      List<PieceMap> rules,
      Partition partition) {
    this.source = source;
    this.text = text;
    this.name = name;
    this.definition = definition;
    this.rules = List.copyOf(rules);
    this.partition = partition;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return definition.description();
  }

  @Override
  public List<Parameter> parameters() {
    return definition.parameters();
  }

  @Override
  public List<String> scales() {
    List<Formula> formulas =
        Stream.concat(
                rules.stream().flatMap(rule -> rule.formulas().stream()),
                partition.regions().stream()
                    .flatMap(region -> region.rows().stream())
                    .map(PieceDomain.Row::slack))
            .toList();
    return parameters().stream()
        .map(Parameter::name)
        .filter(name -> formulas.stream().allMatch(formula -> formula.isScaledBy(name)))
        .toList();
  }

  @Override
  public Optional<String> definition() {
    return Optional.of(definition.formulas());
  }

  @Override
  public Optional<Equations> asFormulas() {
    return Optional.of(ErrorContext.on(source, () -> JsonFormulas.equations(definition, text)));
  }

  @Override
  public PiecewiseMap at(ParameterBox point) {
    // value() throws if a parameter is a range, for which the domains below would be too large.
    parameters().forEach(parameter -> point.value(parameter.name()));
    return ErrorContext.on(
        source,
        () -> {
          List<List<HalfPlane>> domains = partition.domains(point);
          List<Piece> pieces = new ArrayList<>();
          for (int i = 0; i < rules.size(); i++) {
            pieces.add(new Piece(pieceName(i), domains.get(i), rules.get(i).at(point)));
          }
          return new PiecewiseMap(pieces);
        });
  }

  @Override
  public MapEnclosure enclose(ParameterBox box) {
    boolean single = box.isPoint();
    return ErrorContext.on(
        source,
        () -> {
          List<List<HalfPlane>> domains = partition.domains(box);
          List<MapEnclosure.Part> parts = new ArrayList<>();
          for (int i = 0; i < rules.size(); i++) {
            List<AffineMap> maps = single ? List.of(rules.get(i).at(box)) : rules.get(i).over(box);
            parts.add(new MapEnclosure.Part(pieceName(i), domains.get(i), maps));
          }
          return new MapEnclosure(parts);
        });
  }

  private String pieceName(int index) {
    return definition.pieces().get(index).name();
  }
}
