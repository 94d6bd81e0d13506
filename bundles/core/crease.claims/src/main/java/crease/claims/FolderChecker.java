package crease.claims;

import crease.analysis.Call;
import crease.analysis.Result;
import crease.base.Place;
import crease.model.MapFamily;
import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Checks a folder of certificates, such as a covering, for {@code check}. */
@ConsumerType
public interface FolderChecker {
  /**
   * The verdict on a folder.
   *
   * @param family the one that it must be of, if the user named one
   * @param workLimit whether to refuse a certificate that would take unduly long
   */
  Result check(Place folder, Optional<MapFamily> family, boolean workLimit, Call call)
      throws IOException;

  /** How a theorem cites the folder, if it can. */
  default Optional<Citation> citation(Place folder) throws IOException {
    return Optional.empty();
  }
}
