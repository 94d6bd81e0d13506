package crease.cover;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The verdict on a covering's folder. */
@ProviderType
public sealed interface Audit {
  /**
   * Every certificate is true of its box, and no two boxes overlap.
   *
   * @param ownFamily whether the family is the map file that the folder itself holds, of which
   *     nothing is known but what that file says
   * @param finished false if a run has begun a further level, which is neither checked nor counted
   * @param exponentOnly how many further certificates show a positive exponent, but not chaos; the
   *     covering counts their boxes as open
   * @param atlas present if the folder holds one; the covering is then that of chaos
   */
  record Valid(
      Covering covering,
      boolean ownFamily,
      boolean finished,
      long exponentOnly,
      Optional<Atlas> atlas)
      implements Audit {
    /** One of a single claim. */
    public Valid(Covering covering, boolean ownFamily, boolean finished, long exponentOnly) {
      this(covering, ownFamily, finished, exponentOnly, Optional.empty());
    }

    /** One whose certificates all show chaos. */
    public Valid(Covering covering, boolean ownFamily, boolean finished) {
      this(covering, ownFamily, finished, 0);
    }
  }

  /**
   * The folder is not to be relied on.
   *
   * @param reason the first fault that was met, in one line
   * @param certificates how many had passed before it
   */
  record Invalid(String reason, long certificates) implements Audit {}
}
