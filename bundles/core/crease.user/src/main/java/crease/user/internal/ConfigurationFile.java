package crease.user.internal;

import crease.base.BadInputException;
import crease.base.Defaults;
import crease.base.Names;
import crease.base.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeProvider;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Hands a file of properties to Configuration Admin, and says what in it has no effect. */
final class ConfigurationFile {
  private static final String ANY_BUNDLE = "?";
  private static final long MOST_BYTES = 1 << 20;

  private final Path file;
  private final ConfigurationAdmin admin;
  private Optional<Stamp> loaded = Optional.empty();

  ConfigurationFile(Path file, ConfigurationAdmin admin) {
    this.file = file;
    this.admin = admin;
  }

  Optional<Stamp> stamp() {
    return Stamp.of(file);
  }

  /** Loads the file if it has changed. One that has gone leaves the configuration empty. */
  void load(Optional<MetaTypeProvider> description) {
    Optional<Stamp> now = stamp();
    if (now.equals(loaded)) {
      return;
    }
    loaded = now;
    try {
      Map<String, String> values = now.isPresent() ? read() : Map.of();
      admin.getConfiguration(Defaults.PID, ANY_BUNDLE).update(FrameworkUtil.asDictionary(values));
      description.ifPresent(provider -> check(values, provider));
    } catch (IOException | IllegalArgumentException | BadInputException e) {
      Notices.show(file + " is passed over: " + e.getMessage());
    }
  }

  private Map<String, String> read() throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new BadInputException("it is over 1 MB");
    }
    Properties properties = new Properties();
    try (Reader reader = TextFile.open(file)) {
      properties.load(reader);
    }
    Map<String, String> values = new TreeMap<>();
    properties.forEach((key, value) -> values.put(key.toString(), value.toString()));
    return values;
  }

  private void check(Map<String, String> values, MetaTypeProvider description) {
    Map<String, AttributeDefinition> known = new LinkedHashMap<>();
    for (AttributeDefinition attribute :
        description
            .getObjectClassDefinition(Defaults.PID, null)
            .getAttributeDefinitions(ObjectClassDefinition.ALL)) {
      known.putIfAbsent(attribute.getID(), attribute);
    }
    values.forEach(
        (key, value) -> {
          AttributeDefinition attribute = known.get(key);
          if (attribute == null) {
            Notices.show(file + ": " + Names.unknown("setting", key, known.keySet()).getMessage());
          } else if (!attribute.validate(value).isEmpty()) {
            Notices.show(file + ": " + key + " " + attribute.validate(value));
          }
        });
  }
}
