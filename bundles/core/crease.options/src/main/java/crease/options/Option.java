package crease.options;

import crease.base.BadInputException;
import crease.base.Defaults;
import crease.base.Place;
import crease.exact.Point;
import crease.exact.Rational;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of an option: its name, type, preset, range and help. The command line,
 * completion, the window's forms, {@code crease.cfg} and a job's request all follow from it.
 * Immutable: start from a factory, and derive.
 *
 * @param <T> what its text is read as
 */
public final class Option<T> {
  /** How an option is typed, where that is not the usual way. */
  public enum Trait {
    /** It takes no value: giving it means {@code true}. */
    FLAG,
    /** It must be given. */
    REQUIRED,
    /** It may be given several times. */
    REPEATED,
    /** Its value stands on the command line without its name. */
    UNNAMED,
    /** Its value is a path, relative to the current folder. */
    PATH,
    /** Its value is such a path, or a URI. */
    PLACE,
    /** Its value is such a path if that names a file, and else a text. */
    TEXT_OR_FILE,
    /** Its value is the name of one of the map's parameters. */
    PARAMETER,
    /** Its value is some of its choices, with commas between them; a form has a switch for each. */
    SWITCHES,
    /** Its value is a point of a view's chart, across and up, which a click in the window gives. */
    PICKED,
    /** It decides what a chart's axes show, so a change of it ends a zoom. */
    FRAMING
  }

  /** The least and the greatest value of a whole number. */
  public record Range(long least, long most) {}

  private static final String REPEATS = "; may be repeated";

  private final String name;
  private final String label;
  private final String help;
  private final Function<String, T> reader;
  private Optional<String> preset = Optional.empty();
  private Optional<Range> range = Optional.empty();
  private List<String> choices = List.of();
  private List<String> aliases = List.of();
  private Set<Trait> traits = Set.of();

  private Option(String name, String label, String help, Function<String, T> reader) {
    this.name = name;
    this.label = label;
    this.help = help;
    this.reader = reader;
  }

  /**
   * An option of any type.
   *
   * @param name as it is typed, without the two dashes
   * @param label what help calls its value, such as N
   * @param help a phrase in lower case, with no full stop
   * @param reader throws {@link BadInputException}, naming the option, for text that it refuses
   */
  public static <T> Option<T> of(
      String name, String label, String help, Function<String, T> reader) {
    return new Option<>(name, label, help, reader);
  }

  /** Any text. */
  public static Option<String> text(String name, String label, String help) {
    return of(name, label, help, text -> text);
  }

  /** An option that is off unless it is named. */
  public static Option<Boolean> flag(String name, String help) {
    return of(name, "", help, text -> Readers.truth(name, text)).preset(false).with(Trait.FLAG);
  }

  /** A whole number within bounds, which may be written as 1e6. */
  public static Option<Integer> whole(String name, String help, int least, int most) {
    Range range = new Range(least, most);
    return of(name, "N", help, text -> (int) Readers.whole(name, text, range)).within(range);
  }

  /** As {@link #whole}, for numbers beyond an {@code int}. */
  public static Option<Long> longWhole(String name, String help, long least, long most) {
    Range range = new Range(least, most);
    return of(name, "N", help, text -> Readers.whole(name, text, range)).within(range);
  }

  /** An exact number, written as a parameter is. */
  public static Option<Rational> number(String name, String label, String help) {
    return of(name, label, help, text -> Readers.number(name, text));
  }

  /** An exact point of the plane, written X,Y. */
  public static Option<Point> point(String name, String help) {
    return of(name, "X,Y", help, text -> Readers.point(name, text));
  }

  /** Some names out of a list, written with commas between them, or as {@code none}. */
  public static Option<List<String>> switches(String name, String help, List<String> names) {
    return of(
            name,
            "NAME,...",
            help + ": none, or some of " + String.join(", ", names),
            text -> Readers.switches(name, text, names))
        .offering(names)
        .with(Trait.SWITCHES);
  }

  /** A file. The front makes a relative path start in the user's current folder. */
  public static Option<Path> file(String name, String label, String help) {
    return of(name, label, help, text -> Readers.path(name, text)).with(Trait.PATH);
  }

  /** A file or a folder, which may also be named by a URI. */
  public static Option<Place> place(String name, String label, String help) {
    return of(name, label, help, Place::new).with(Trait.PLACE);
  }

  /** This option with a value for when none is given, which is read from its {@code toString}. */
  public Option<T> preset(Object value) {
    Option<T> copy = copy();
    copy.preset = Optional.of(value.toString());
    return copy;
  }

  /** This option with values for completion and forms to offer. Others are not refused here. */
  public Option<T> offering(List<String> values) {
    Option<T> copy = copy();
    copy.choices = List.copyOf(values);
    return copy;
  }

  /** This option with further spellings of its name on the command line. */
  public Option<T> alsoSpelt(String... names) {
    Option<T> copy = copy();
    copy.aliases = List.of(names);
    return copy;
  }

  /** This option with one more trait. */
  public Option<T> with(Trait trait) {
    Set<Trait> all = new HashSet<>(traits);
    all.add(trait);
    Option<T> copy = copy();
    copy.traits = Set.copyOf(all);
    return copy;
  }

  /** This option, but not required. */
  public Option<T> optional() {
    Set<Trait> rest = new HashSet<>(traits);
    rest.remove(Trait.REQUIRED);
    Option<T> copy = copy();
    copy.traits = Set.copyOf(rest);
    return copy;
  }

  /** This option with the value configured under a key as its preset, if that value is valid. */
  public Option<T> configured(Defaults defaults, String key) {
    return defaults.find(key, this::read).map(text -> preset(text).optional()).orElse(this);
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** The text of its preset. */
  public Optional<String> preset() {
    return preset;
  }

  /** Its bounds, if it is a whole number. */
  public Optional<Range> range() {
    return range;
  }

  public List<String> choices() {
    return choices;
  }

  public List<String> aliases() {
    return aliases;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Its help, with its preset and whether it may be repeated. */
  public String fullHelp() {
    return help
        + preset
            .filter(text -> !is(Trait.FLAG))
            .map(text -> " (" + text + " unless given)")
            .orElse("")
        + (is(Trait.REPEATED) && !help.contains(REPEATS) ? REPEATS : "");
  }

  /**
   * The value of a text.
   *
   * @throws BadInputException if it has none; the message names the option
   */
  public T read(String text) {
    return reader.apply(text);
  }

  /** Options are equal if a user could not tell them apart. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Option<?> other && parts().equals(other.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return is(Trait.UNNAMED) ? label : "--" + name;
  }

  private List<Object> parts() {
    return List.of(name, label, help, preset, range, choices, aliases, traits);
  }

  private Option<T> within(Range bounds) {
    Option<T> copy = copy();
    copy.range = Optional.of(bounds);
    return copy;
  }

  private Option<T> copy() {
    Option<T> copy = new Option<>(name, label, help, reader);
    copy.preset = preset;
    copy.range = range;
    copy.choices = choices;
    copy.aliases = aliases;
    copy.traits = traits;
    return copy;
  }
}
