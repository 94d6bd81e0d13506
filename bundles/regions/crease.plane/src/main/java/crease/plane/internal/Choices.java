package crease.plane.internal;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.model.MapFamily;
import crease.model.NormalFormSlice;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.proof.ProofOptions;
import crease.sweep.Colouring;
import crease.sweep.Measure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the user has chosen for one family, kept in the pane's memory. That may hold anything, so
 * what does not fit the family or the installed measures gives way to a first choice.
 */
record Choices(Map<String, String> memory, MapFamily family) {
  /** The option that names a method of proof. */
  static final String METHOD = ProofOptions.METHOD.name();

  /** The measures that take such a method. The first of these that is installed is shown first. */
  private static final List<String> FAVOURITES = List.of("regime", "proof");

  /** The five steps decide a normal form in a microsecond, where a search takes milliseconds. */
  private static final String QUICK_METHOD = "induced";

  Viewport viewport(ParameterBox point) {
    Viewport first = Viewport.first(family, point);
    try {
      Viewport kept =
          new Viewport(Stream.of(get("axes").split(" ", -1)).map(AxisRange::parse).toList());
      boolean fits =
          kept.sides().size() == first.sides().size()
              && Set.copyOf(kept.names()).size() == kept.sides().size()
              && point.ranges().keySet().containsAll(kept.names());
      return fits ? kept : first;
    } catch (BadInputException e) {
      return first;
    }
  }

  void setViewport(Viewport viewport) {
    put("axes", viewport.toString());
  }

  Measure measure(List<Measure> installed) {
    return Stream.concat(Stream.of(get("measure")), FAVOURITES.stream())
        .flatMap(name -> installed.stream().filter(measure -> measure.name().equals(name)))
        .findFirst()
        .or(() -> installed.stream().findFirst())
        .orElseThrow(() -> new UnavailableException("no measure is installed"));
  }

  void setMeasure(String name) {
    put("measure", name);
  }

  /** The settings that are given, by name. */
  Map<String, String> settings(Measure measure) {
    Map<String, String> first =
        FAVOURITES.contains(measure.name()) ? Map.of(METHOD, ProofOptions.AUTO) : Map.of();
    Map<String, String> given = new TreeMap<>();
    for (Option<?> setting : measure.options()) {
      String name = setting.name();
      String text =
          memory.getOrDefault(key(measure.name() + " --" + name), first.getOrDefault(name, ""));
      if (!text.isEmpty()) {
        given.put(name, text);
      }
    }
    return given;
  }

  /**
   * The settings of a quick picture, if the method is {@code auto} and there is something quicker
   * to show first: the five steps for a normal form, and else the measure without any proof.
   */
  Optional<Map<String, String>> quickSettings(Measure measure) {
    Map<String, String> quick = new TreeMap<>(settings(measure));
    Optional<String> preset =
        measure.options().stream()
            .filter(setting -> setting.name().equals(METHOD))
            .findFirst()
            .flatMap(Option::preset);
    Optional<String> method = Optional.ofNullable(quick.remove(METHOD)).or(() -> preset);
    if (!FAVOURITES.contains(measure.name())
        || !method.equals(Optional.of(ProofOptions.AUTO))
        || quick.containsKey(ProofOptions.CONE.name())) {
      return Optional.empty();
    }
    if (family instanceof NormalFormSlice) {
      quick.put(METHOD, QUICK_METHOD);
      return Optional.of(quick);
    }
    return preset.isEmpty() ? Optional.of(quick) : Optional.empty();
  }

  /** Empty text stands for the setting's preset. */
  void setSetting(Measure measure, String name, String text) {
    put(measure.name() + " --" + name, text);
  }

  Colouring colouring(Measure measure, List<Colouring> offered) {
    String chosen = get(measure.name() + " colour");
    return offered.stream()
        .filter(colouring -> colouring.name().equals(chosen))
        .findFirst()
        .or(() -> offered.stream().findFirst())
        .orElseThrow(
            () -> new BadInputException(measure.name() + " has no colouring; choose another"));
  }

  void setColouring(Measure measure, String name) {
    put(measure.name() + " colour", name);
  }

  private String get(String what) {
    return memory.getOrDefault(key(what), "");
  }

  private void put(String what, String value) {
    memory.put(key(what), value);
  }

  private String key(String what) {
    return family.name() + " " + what;
  }
}
