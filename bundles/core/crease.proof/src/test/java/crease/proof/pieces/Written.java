package crease.proof.pieces;

import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;

/** A family that is only its formulas. */
record Written(Equations text) implements MapFamily {
  Written(String text) {
    this(Equations.parse(text));
  }

  @Override
  public String name() {
    return "written";
  }

  @Override
  public String description() {
    return text.text();
  }

  @Override
  public List<Parameter> parameters() {
    return text.parameters().stream().map(name -> Parameter.required(name, name)).toList();
  }

  @Override
  public Optional<Equations> equations() {
    return Optional.of(text);
  }

  @Override
  public PiecewiseMap at(ParameterBox point) {
    throw new UnsupportedOperationException();
  }

  /** The box of words such as {@code a=1:2}, between spaces. */
  ParameterBox box(String words) {
    return ParameterBox.parse(this, words.isEmpty() ? List.of() : List.of(words.split(" ", -1)));
  }
}
