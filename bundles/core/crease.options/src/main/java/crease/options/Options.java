package crease.options;

import crease.base.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The options that were given, as text. Immutable. Requests, settings and forms all store them in
 * the form of {@link #written}; {@link #words} gives them as a command line.
 */
public final class Options {
  public static final Options NONE = new Options(Map.of());

  private final Map<String, List<String>> texts;

  private Options(Map<String, List<String>> texts) {
    this.texts = texts;
  }

  /**
   * Reads what {@link #written} gave. An empty text is an option that was not given.
   *
   * @param declared tells which may be repeated; a name that is not among them is kept all the same
   */
  public static Options read(Map<String, String> written, List<Option<?>> declared) {
    Options options = NONE;
    for (Map.Entry<String, String> entry : written.entrySet()) {
      String text = entry.getValue();
      if (!text.isEmpty()) {
        boolean repeated = has(Option.Trait.REPEATED, entry.getKey(), declared);
        options = options.with(entry.getKey(), repeated ? Repeats.split(text) : List.of(text));
      }
    }
    return options;
  }

  /**
   * A text for each name. The values of a repeated option are joined by spaces, with double quotes
   * about any that holds one.
   */
  public Map<String, String> written(List<Option<?>> declared) {
    Map<String, String> written = new LinkedHashMap<>();
    texts.forEach(
        (name, values) -> {
          boolean repeated = has(Option.Trait.REPEATED, name, declared);
          written.put(name, repeated ? Repeats.join(values) : String.join(" ", values));
        });
    return written;
  }

  /** The words that give a command these options. */
  public List<String> words(List<Option<?>> declared) {
    List<String> words = new ArrayList<>();
    texts.forEach(
        (name, values) -> {
          boolean flag = has(Option.Trait.FLAG, name, declared);
          for (String value : values) {
            if (!flag) {
              words.addAll(List.of("--" + name, value));
            } else if (value.equals("true")) {
              words.add("--" + name);
            }
          }
        });
    return List.copyOf(words);
  }

  /** The names that were given, in the order in which they were. */
  public List<String> names() {
    return List.copyOf(texts.keySet());
  }

  /** What was given under a name; empty if nothing was. */
  public List<String> texts(String name) {
    return texts.getOrDefault(name, List.of());
  }

  public boolean has(Option<?> option) {
    return texts.containsKey(option.name());
  }

  /**
   * The value that was given, or the preset.
   *
   * @throws BadInputException if there is neither, or the text is faulty
   */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow(() -> missing(option));
  }

  /** As {@link #get}, for an option that may have no value. */
  public <T> Optional<T> find(Option<T> option) {
    refuseRepeats(option);
    List<String> given = texts(option.name());
    Optional<String> text = given.isEmpty() ? option.preset() : Optional.of(given.get(0));
    return text.isEmpty() ? Optional.empty() : Optional.of(option.read(text.get()));
  }

  /** The values of a repeated option that were given. */
  public <T> List<T> all(Option<T> option) {
    return texts(option.name()).stream().map(option::read).toList();
  }

  /** These options, with other values under a name. With no value, the name is left out. */
  public Options with(String name, List<String> values) {
    Map<String, List<String>> all = new LinkedHashMap<>(texts);
    if (values.isEmpty()) {
      all.remove(name);
    } else {
      all.put(name, List.copyOf(values));
    }
    return new Options(all);
  }

  /** These options, with one value under a name. */
  public Options with(String name, String value) {
    return with(name, List.of(value));
  }

  /** These options and others, which replace any of the same name. */
  public Options with(Options others) {
    Map<String, List<String>> all = new LinkedHashMap<>(texts);
    all.putAll(others.texts);
    return new Options(all);
  }

  /** Those of these options that are declared. */
  public Options only(List<Option<?>> declared) {
    Map<String, List<String>> kept = new LinkedHashMap<>(texts);
    kept.keySet().removeIf(name -> named(name, declared).isEmpty());
    return new Options(kept);
  }

  /** Those of these options that are not declared. */
  public Options without(List<Option<?>> declared) {
    Map<String, List<String>> kept = new LinkedHashMap<>(texts);
    for (Option<?> option : declared) {
      kept.remove(option.name());
    }
    return new Options(kept);
  }

  /** These options, and the presets of those that were not given. */
  public Options withPresets(List<Option<?>> declared) {
    Map<String, List<String>> all = new LinkedHashMap<>(texts);
    for (Option<?> option : declared) {
      option.preset().ifPresent(preset -> all.putIfAbsent(option.name(), List.of(preset)));
    }
    return new Options(all);
  }

  /**
   * These options, once each has been read.
   *
   * @param owner what a message calls the one that declares them, such as "the view basins"
   * @throws BadInputException if one is not declared, is faulty, or is required and missing
   */
  public Options checked(String owner, List<Option<?>> declared) {
    List<String> foreign = without(declared).names();
    if (!foreign.isEmpty()) {
      throw new BadInputException(owner + " has no option --" + foreign.get(0) + "; drop it");
    }
    for (Option<?> option : declared) {
      if (option.is(Option.Trait.REQUIRED) && !has(option)) {
        throw missing(option);
      }
      refuseRepeats(option);
      for (String text : texts(option.name())) {
        option.read(text);
      }
    }
    return this;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Options other && texts.equals(other.texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }

  @Override
  public String toString() {
    return String.join(" ", words(List.of()));
  }

  private void refuseRepeats(Option<?> option) {
    if (texts(option.name()).size() > 1 && !option.is(Option.Trait.REPEATED)) {
      throw new BadInputException(option + " is given twice; keep one");
    }
  }

  private static BadInputException missing(Option<?> option) {
    return new BadInputException(option + " is missing: " + option.help());
  }

  private static boolean has(Option.Trait trait, String name, List<Option<?>> declared) {
    return named(name, declared).filter(option -> option.is(trait)).isPresent();
  }

  private static Optional<Option<?>> named(String name, List<Option<?>> declared) {
    for (Option<?> option : declared) {
      if (option.name().equals(name)) {
        return Optional.of(option);
      }
    }
    return Optional.empty();
  }
}
