package crease.proof;

import crease.base.BadInputException;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What is to be proved chaotic: a family's map at a point, or all its maps in a box. */
public final class Problem {
  private final MapFamily family;
  private final ParameterBox box;
  private final MapEnclosure maps;
  private final Optional<Scale> scale;
  private final MapEnclosure representatives;

  private Problem(MapFamily family, ParameterBox box) {
    this.family = family;
    this.box = box;
    this.maps = family.enclose(box);
    this.scale = Scale.of(family, box);
    this.representatives = scale.map(one -> family.enclose(one.fix(box))).orElse(maps);
  }

  /**
   * The problem for a point or a box.
   *
   * @throws BadInputException if the family has no maps there
   */
  public static Problem of(MapFamily family, ParameterBox box) {
    return new Problem(family, box);
  }

  public MapFamily family() {
    return family;
  }

  public ParameterBox box() {
    return box;
  }

  public MapEnclosure maps() {
    return maps;
  }

  /** The single value that replaces a range, if the box has a range that only rescales the maps. */
  public Optional<Scale> scale() {
    return scale;
  }

  /** The maps that a proof's region is for: all of them, or those at the {@link #scale}. */
  public MapEnclosure representatives() {
    return representatives;
  }

  /** The fields {@code map} and {@code parameters} of a result, with exact values as text. */
  public Map<String, Object> fields() {
    return fields(family.name(), box);
  }

  /** The same fields, for a family that is known by its name. More can be added to them. */
  public static Map<String, Object> fields(String family, ParameterBox box) {
    Map<String, String> parameters = new LinkedHashMap<>();
    box.ranges().forEach((name, range) -> parameters.put(name, range.toString()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("map", family);
    fields.put("parameters", parameters);
    return fields;
  }

  @Override
  public String toString() {
    return family.name() + " " + box;
  }
}
