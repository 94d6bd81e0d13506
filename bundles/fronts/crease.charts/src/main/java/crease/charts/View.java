package crease.charts;

import crease.base.Named;
import crease.figure.Subject;
import crease.figure.Table;
import crease.options.Option;
import crease.options.Options;
import java.awt.Dimension;
import java.util.List;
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

  /**
   * Its options, which {@code plot} and the window offer. A view that has any overrides {@link
   * #chart(Subject, Options)}.
   */
  default List<Option<?>> options() {
    return List.of();
  }

  /** As {@link #chart(Subject)}, with the options that were given. */
  default JFreeChart chart(S subject, Options options) {
    return chart(subject);
  }

  /**
   * A rough chart that takes some milliseconds, if the view has one. The window shows it while a
   * parameter is dragged, and until the whole chart is ready. It must not look for a proof.
   */
  default Optional<JFreeChart> preview(S subject, Options options) {
    return Optional.empty();
  }

  /** As {@link #data(Subject)}, with the options that were given. */
  default Optional<Table> data(S subject, Options options) {
    return data(subject);
  }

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
