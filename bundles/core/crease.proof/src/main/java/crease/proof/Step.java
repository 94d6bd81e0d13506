package crease.proof;

import java.util.List;

/**
 * One step of a report.
 *
 * @param title what the step sets out to do, such as "Step 3: every word has real eigenvalues"
 * @param holds whether it succeeded
 * @param lines its conditions and numbers, as plain text
 */
public record Step(String title, boolean holds, List<String> lines) {
  public Step {
    lines = List.copyOf(lines);
  }
}
