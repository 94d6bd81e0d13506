package crease.certificate.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one object: declare its keys, call {@link #read}, and then ask each for its value. */
public final class Keys {
  private final Tokens in;
  private final Map<String, Key<?>> known = new HashMap<>();

  public Keys(Tokens in) {
    this.in = in;
  }

  /** One key, and the value that it turns out to have. */
  public final class Key<T> {
    private final String name;
    private final Tokens.Value<T> reader;
    private @Nullable T value;

    private Key(String name, Tokens.Value<T> reader) {
      this.name = name;
      this.reader = reader;
    }

    private void read() throws IOException {
      value = reader.read();
    }

    public Optional<T> find() {
      return Optional.ofNullable(value);
    }

    /** The value of a key that the object must have had. */
    public T get() {
      return in.required(value, name);
    }
  }

  public <T> Key<T> of(String name, Tokens.Value<T> reader) {
    Key<T> key = new Key<>(name, reader);
    known.put(name, key);
    return key;
  }

  public <T> Key<List<T>> listOf(String name, Tokens.Value<T> element) {
    return of(name, () -> in.list(element));
  }

  /** Reads the object that comes next, and skips the keys that were not declared. */
  public void read() throws IOException {
    in.object(
        name -> {
          Key<?> key = known.get(name);
          if (key == null) {
            in.skip();
          } else {
            key.read();
          }
        });
  }
}
