package crease.figure;

import crease.base.BadInputException;
import crease.base.Names;
import crease.options.Option;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a figure is to show across and up, as it was typed after {@code --axes}.
 *
 * @param names two, or only the one that goes up, or none if the figure may choose
 */
public record Axes(List<String> names) {
  /** Leaves the choice to the figure. */
  public static final Axes ANY = new Axes(List.of());

  public Axes {
    names = List.copyOf(names);
  }

  /** The option {@code --axes}. */
  public static Option<Axes> option(String help) {
    return Option.of("axes", "NAME,NAME", help, Axes::read).with(Option.Trait.FRAMING);
  }

  private static Axes read(String text) {
    List<String> names = Stream.of(text.split(",", -1)).map(String::strip).toList();
    if (names.size() > 2
        || names.contains("")
        || names.stream().distinct().count() < names.size()) {
      throw new BadInputException(
          "--axes " + Names.quote(text) + " must be two different names, as in x,y");
    }
    return new Axes(names);
  }

  /**
   * The places among the variables of the two that span a plane; the first two unless others are
   * named. A map of one variable has only that.
   *
   * @throws BadInputException if a name is not a variable, or is missing
   */
  public List<Integer> plane(List<String> variables) {
    int wanted = Math.min(2, variables.size());
    if (names.isEmpty()) {
      return IntStream.range(0, wanted).boxed().toList();
    }
    List<Integer> places = names.stream().map(name -> place(name, variables)).toList();
    if (places.size() != wanted) {
      throw new BadInputException(
          "--axes needs two variables here, as in " + String.join(",", variables.subList(0, 2)));
    }
    return places;
  }

  /**
   * The place of the variable to draw against something that is not one, such as time; the first
   * unless another is named.
   *
   * @param across the name of that, which may stand before the variable's
   * @throws BadInputException if a name does not fit
   */
  public int against(String across, List<String> variables) {
    if (names.size() == 2 && !names.get(0).equals(across)) {
      throw new BadInputException(
          "this figure has %s across; write --axes %<s,%s".formatted(across, variables.get(0)));
    }
    return names.isEmpty() ? 0 : place(names.get(names.size() - 1), variables);
  }

  private static int place(String name, List<String> variables) {
    if (!variables.contains(name)) {
      throw Names.unknown("variable", name, variables);
    }
    return variables.indexOf(name);
  }
}
