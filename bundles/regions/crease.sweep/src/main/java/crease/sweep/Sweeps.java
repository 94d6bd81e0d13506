package crease.sweep;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.jobs.Request;
import crease.model.MapFamily;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Makes sweeps of the measures that are installed. */
@ProviderType
public interface Sweeps {
  /** The measures, by name. */
  List<Measure> measures();

  /**
   * The sweep of a grid, with all of its measure's columns.
   *
   * @param settings the text of each option of the measure that is given, by its name
   * @throws BadInputException if the measure is unknown, or a setting is unknown or faulty
   */
  Sweep of(MapFamily family, Grid grid, String measure, Map<String, String> settings);

  /**
   * The sweep of a request that {@link Sweep#request} gave, here or elsewhere.
   *
   * @throws BadInputException if the request is damaged, or names what is not installed
   * @throws UnavailableException if what is installed would give other results
   */
  Sweep open(Request request);

  /**
   * The sweep to run in a folder that already holds a request. It is the one asked for, unless the
   * folder holds the same sweep in an earlier release's form; then that form is continued.
   */
  Sweep continuing(Sweep asked, Request held);
}
