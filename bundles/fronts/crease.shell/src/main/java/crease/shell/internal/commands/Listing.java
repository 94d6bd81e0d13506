package crease.shell.internal.commands;

import crease.analysis.Text;
import crease.base.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Installed services as result fields and as text. */
final class Listing {
  private Listing() {}

  static Map<String, Object> fields(Named service) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", service.name());
    fields.put("description", service.description());
    return fields;
  }

  static List<Map<String, Object>> fields(List<? extends Named> services) {
    return services.stream().map(Listing::fields).toList();
  }

  static String text(String indent, List<? extends Named> services) {
    if (services.isEmpty()) {
      return indent + "none is installed\n";
    }
    return Text.table(
        indent, services.stream().map(s -> List.of(s.name(), s.description())).toList());
  }
}
