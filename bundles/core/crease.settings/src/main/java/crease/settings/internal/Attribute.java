package crease.settings.internal;

import crease.base.BadInputException;
import crease.options.Option;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;

/** One key of the configuration, as Metatype shows it. */
record Attribute(String key, Option<?> option) implements AttributeDefinition {
  @Override
  public String getID() {
    return key;
  }

  @Override
  public String getName() {
    return key;
  }

  @Override
  public String getDescription() {
    return option.help();
  }

  @Override
  public int getType() {
    return option
        .range()
        .map(range -> range.most() > Integer.MAX_VALUE ? LONG : INTEGER)
        .orElse(STRING);
  }

  @Override
  public int getCardinality() {
    return 0;
  }

  @Override
  public String @Nullable [] getDefaultValue() {
    return option.preset().map(preset -> new String[] {preset}).orElse(null);
  }

  /** The option's error message without its leading name; empty if the value is valid. */
  @Override
  public String validate(String value) {
    try {
      option.read(value.strip());
      return "";
    } catch (BadInputException e) {
      return String.valueOf(e.getMessage()).replaceFirst("^" + Pattern.quote(option + " "), "");
    }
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
