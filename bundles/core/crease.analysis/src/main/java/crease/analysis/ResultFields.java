package crease.analysis;

import crease.base.Named;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Result fields that many commands share. */
public final class ResultFields {
  private ResultFields() {}

  /** {@code map} and {@code parameters}, in a map to which more can be added. */
  public static Map<String, Object> about(MapFamily family, ParameterBox box) {
    return about(family.name(), box);
  }

  /** The same, for a family that is known by its name alone. */
  public static Map<String, Object> about(String family, ParameterBox box) {
    Map<String, String> parameters = new LinkedHashMap<>();
    box.ranges().forEach((name, range) -> parameters.put(name, range.toString()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("map", family);
    fields.put("parameters", parameters);
    return fields;
  }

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
