package crease.settings.internal;

import crease.proof.Budget;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;

/** One key of the configuration, as Metatype shows it. */
record Attribute(Budget budget) implements AttributeDefinition {
  @Override
  public String getID() {
    return budget.name();
  }

  @Override
  public String getName() {
    return budget.name();
  }

  @Override
  public String getDescription() {
    return budget.description();
  }

  @Override
  public int getType() {
    return INTEGER;
  }

  @Override
  public int getCardinality() {
    return 0;
  }

  @Override
  public String[] getDefaultValue() {
    return new String[] {Integer.toString(budget.preset())};
  }

  @Override
  public String validate(String value) {
    WholeNumbers range = new WholeNumbers(budget.least(), budget.most());
    return range.parse(value).isPresent() ? "" : range.complaint(value);
  }

  @Override
  public String @Nullable [] getOptionValues() {
    return null;
  }

  @Override
  public String @Nullable [] getOptionLabels() {
    return null;
  }
}
