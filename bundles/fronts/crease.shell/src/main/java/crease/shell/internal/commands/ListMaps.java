package crease.shell.internal.commands;

import crease.analysis.Text;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** The command {@code maps}. */
@Command(
    name = "maps",
    description = "Lists the families of maps, with their parameters.",
    footer = {"  maps", "  maps --json"})
public final class ListMaps implements Action {
  @Override
  public Result run(Context context) {
    List<MapFamily> families = context.services().families().all();
    return Result.of(
        Map.of("maps", families.stream().map(ListMaps::fields).toList()),
        () ->
            families.isEmpty()
                ? "no family of maps is installed"
                : families.stream().map(ListMaps::text).collect(Collectors.joining("\n")));
  }

  private static Map<String, Object> fields(MapFamily family) {
    List<Map<String, Object>> parameters = new ArrayList<>();
    for (Parameter parameter : family.parameters()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", parameter.name());
      entry.put("description", parameter.description());
      parameter.preset().ifPresent(preset -> entry.put("default", preset.toString()));
      parameters.add(entry);
    }
    Map<String, Object> fields = Listing.fields(family);
    fields.put("parameters", parameters);
    return fields;
  }

  private static String text(MapFamily family) {
    List<List<String>> rows = new ArrayList<>();
    for (Parameter parameter : family.parameters()) {
      String preset = parameter.preset().map(value -> " (" + value + " unless given)").orElse("");
      rows.add(List.of(parameter.name(), parameter.description() + preset));
    }
    return Listing.text("", List.of(family)) + Text.table("  ", rows);
  }
}
