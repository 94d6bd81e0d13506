package crease.base;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The values that the user has configured for options that are not given. They may change at any
 * time, so ask once for each piece of work.
 *
 * <pre>{@code
 * int threads = defaults.find(Defaults.THREADS, 1, Workers.MOST_THREADS).orElse(1);
 * }</pre>
 */
@ProviderType
public interface Defaults {
  /**
   * The PID of the configuration in Configuration Admin. Its keys are the names of options; an
   * option of an analysis has the key {@code ANALYSIS.OPTION}.
   */
  String PID = "crease";

  /** The key for the number of threads. */
  String THREADS = "threads";

  /** The value under this key; empty unless it is a whole number within these bounds. */
  OptionalInt find(String name, int least, int most);

  /**
   * The text under this key; empty unless it passes a check.
   *
   * @param check throws {@link BadInputException} for a text that is not fit
   */
  Optional<String> find(String name, Consumer<String> check);
}
