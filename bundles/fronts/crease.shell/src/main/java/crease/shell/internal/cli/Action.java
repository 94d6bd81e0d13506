package crease.shell.internal.cli;

import crease.shell.Result;
import java.io.IOException;

/**
 * One run of a command. Picocli fills the annotated fields of a fresh instance, then it is run.
 * Options of type {@link Path} arrive resolved against the session's current folder.
 */
public interface Action {
  /**
   * Does the work, and prints nothing but progress.
   *
   * @throws crease.base.BadInputException for what the user can mend
   */
  Result run(Context context) throws IOException;
}
