package crease.shell.internal.commands;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.analysis.Result;
import crease.analysis.ResultFields;
import crease.analysis.Text;
import crease.base.Catalog;
import crease.base.Names;
import crease.base.Services;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import crease.model.Parameter;
import crease.model.formula.Equations;
import crease.options.Option;
import crease.options.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;

/** The command {@code maps}. */
@Capability(namespace = Command.CAPABILITY, name = ListMaps.NAME)
public final class ListMaps implements Command {
  static final String NAME = "maps";

  private static final Option<String> ONE =
      Option.text("name", "NAME", "shows this family alone, with its formulas")
          .with(Option.Trait.UNNAMED);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Lists the families of maps and the gallery, with their parameters.";
  }

  @Override
  public List<String> examples() {
    return List.of("maps", "maps --json", "maps henon");
  }

  @Override
  public int rank() {
    return 150;
  }

  @Override
  public boolean takesMap() {
    return false;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ONE);
  }

  @Override
  public List<String> choices(Option<?> option, MapChoice map, Options typed) {
    return MapChoice.names(Services.seenBy(ListMaps.class));
  }

  @Override
  public Result run(Call call) {
    Catalog<MapFamily> installed = call.services().catalog(MapFamily.class, "map family");
    List<MapFamily> gallery = new ArrayList<>();
    call.services()
        .find(MapFiles.class)
        .ifPresent(
            files ->
                files.galleryNames().stream()
                    .filter(name -> installed.find(name).isEmpty())
                    .forEach(name -> files.fromGallery(name).ifPresent(gallery::add)));
    List<MapFamily> all = Stream.concat(installed.all().stream(), gallery.stream()).toList();
    if (call.options().has(ONE)) {
      String name = call.get(ONE);
      MapFamily family =
          all.stream()
              .filter(one -> one.name().equals(name))
              .findFirst()
              .orElseThrow(
                  () -> Names.unknown("map family", name, MapChoice.names(call.services())));
      return result(
          List.of(family),
          () ->
              family instanceof MapFile file
                  ? file.text()
                  : text(family) + formulas(family).orElse(""));
    }
    return result(all, () -> listing(installed.all(), gallery));
  }

  private static Result result(List<MapFamily> families, Supplier<String> text) {
    return Result.of(Map.of("maps", families.stream().map(ListMaps::fields).toList()), text)
        .knowing("maps.parameters.default", "maps.text");
  }

  private static String listing(List<MapFamily> installed, List<MapFamily> gallery) {
    String families =
        installed.isEmpty()
            ? "no family of maps is installed\n"
            : installed.stream().map(ListMaps::text).collect(Collectors.joining("\n"));
    return gallery.isEmpty()
        ? families
        : families
            + "\nThe gallery ('maps NAME' shows the formulas, presets and source):\n"
            + Text.listing("  ", gallery);
  }

  private static Optional<String> formulas(MapFamily family) {
    return family.equations().map(Equations::text);
  }

  private static Map<String, Object> fields(MapFamily family) {
    List<Map<String, Object>> parameters = new ArrayList<>();
    for (Parameter parameter : family.parameters()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", parameter.name());
      entry.put("description", parameter.description());
      parameter.presetAssignment().ifPresent(preset -> entry.put("default", preset.written()));
      parameters.add(entry);
    }
    Map<String, Object> fields = ResultFields.of(family);
    fields.put("parameters", parameters);
    fields.put("variables", family.variables());
    fields.put("gallery", family instanceof MapFile);
    formulas(family).ifPresent(text -> fields.put("text", text));
    return fields;
  }

  private static String text(MapFamily family) {
    List<List<String>> rows = new ArrayList<>();
    for (Parameter parameter : family.parameters()) {
      String preset =
          parameter
              .presetAssignment()
              .map(value -> " (" + value.written() + " unless given)")
              .orElse("");
      rows.add(List.of(parameter.name(), (parameter.description() + preset).strip()));
    }
    return Text.listing("", List.of(family)) + Text.table("  ", rows);
  }
}
