package crease.charts;

import crease.base.Named;
import crease.figure.Subject;
import crease.figure.Table;
import java.awt.Dimension;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One way to draw one type of subject. Register it as a service, and {@code crease plot} offers it
 * under its name. Views of different types of subject may share a name.
 *
 * @see Drawing
 * @see HouseStyle
 */
@ConsumerType
public interface View<S extends Subject> extends Named {
  /** The type of subject that it accepts. */
  Class<S> subjectType();

  /**
   * A new chart, which the caller owns. This may be called from any thread and may take long: it
   * should end when its thread is interrupted.
   *
   * @throws crease.base.BadInputException if this view has nothing to show of the subject
   */
  JFreeChart chart(S subject);

  /** The numbers behind the chart, if it offers them. This may take as long as the chart does. */
  default Optional<Table> data(S subject) {
    return subject instanceof Table table ? Optional.of(table) : Optional.empty();
  }

  /** The size at which it reads best, in printer's points. */
  default Dimension size() {
    return new Dimension(432, 378);
  }

  /** The size for one subject, where that differs. */
  default Dimension size(S subject) {
    return size();
  }
}
