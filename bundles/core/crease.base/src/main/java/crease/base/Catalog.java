package crease.base;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The services of one kind that are installed now, by name. A component's dynamic bind and unbind
 * methods call {@link #add} and {@link #remove}. Safe for use from many threads.
 */
public final class Catalog<T extends Named> {
  private final String kind;
  private final List<T> entries = new CopyOnWriteArrayList<>();

  /** An empty catalog, whose messages call an entry a {@code kind}, such as "map family". */
  public Catalog(String kind) {
    this.kind = kind;
  }

  /** Adds an entry. Throws if its name is null, since that would break every look-up. */
  public void add(T entry) {
    Objects.requireNonNull(entry.name(), entry.getClass().getName());
    entries.add(entry);
  }

  public void remove(T entry) {
    entries.remove(entry);
  }

  /** All entries by name, so that the order does not depend on which bundle started first. */
  public List<T> all() {
    return entries.stream()
        .sorted(Comparator.comparing(T::name).thenComparing(entry -> entry.getClass().getName()))
        .toList();
  }

  public List<String> names() {
    return all().stream().map(T::name).distinct().toList();
  }

  public Optional<T> find(String name) {
    return named(name).stream().findFirst();
  }

  /**
   * The entry of this name.
   *
   * @throws BadInputException if there is none, or several: a result would not tell which it means
   */
  public T get(String name) {
    List<T> named = named(name);
    if (named.isEmpty()) {
      throw Names.unknown(kind, name, names());
    }
    if (named.size() > 1) {
      List<String> classes = named.stream().map(entry -> entry.getClass().getName()).toList();
      throw new BadInputException(
          "more than one %s is named %s (%s); rename or remove all but one"
              .formatted(kind, name, String.join(", ", classes)));
    }
    return named.get(0);
  }

  private List<T> named(String name) {
    return all().stream().filter(entry -> entry.name().equals(name)).toList();
  }
}
