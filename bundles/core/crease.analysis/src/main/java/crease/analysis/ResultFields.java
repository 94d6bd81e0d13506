package crease.analysis;

import crease.base.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Result fields that many commands share. */
public final class ResultFields {
  private ResultFields() {}

  /** The {@code name} and {@code description} of a service, in a map to which more can be added. */
  public static Map<String, Object> of(Named service) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", service.name());
    fields.put("description", service.description());
    return fields;
  }

  /** The same for each of several. */
  public static List<Map<String, Object>> of(List<? extends Named> services) {
    return services.stream().map(ResultFields::of).toList();
  }
}
