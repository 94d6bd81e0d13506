package crease.orbits;

import crease.figure.Subject;
import crease.proof.Problem;
import java.util.SortedMap;
import org.osgi.annotation.versioning.ProviderType;

/** The estimates of all the exponents of one orbit after more and more steps. */
@ProviderType
public interface SpectrumHistory extends Subject {
  Problem problem();

  /** Where the orbit starts, as it is shown: (0.1, 0.2). */
  String shownStart();

  /** The steps of the transient. */
  long skipped();

  /** By the number of steps after those. An orbit that is not bounded has the last stage alone. */
  SortedMap<Long, Spectrum> spectra();
}
