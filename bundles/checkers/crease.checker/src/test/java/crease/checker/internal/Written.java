package crease.checker.internal;

import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;

/** A family that has formulas, and nothing else. */
record Written(String name, Equations text, List<String> scales) implements MapFamily {
  Written(String name, String text) {
    this(name, Equations.parse(text), List.of());
  }

  @Override
  public String description() {
    return text.text();
  }

  @Override
  public List<Parameter> parameters() {
    return text.parameters().stream().map(one -> Parameter.required(one, one)).toList();
  }

  @Override
  public Optional<Equations> equations() {
    return Optional.of(text);
  }

  @Override
  public PiecewiseMap at(ParameterBox point) {
    throw new UnsupportedOperationException();
  }
}
