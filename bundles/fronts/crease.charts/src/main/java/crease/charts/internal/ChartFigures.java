package crease.charts.internal;

import crease.base.Catalog;
import crease.base.Interruption;
import crease.base.Named;
import crease.base.OutputFile;
import crease.charts.View;
import crease.charts.internal.export.Format;
import crease.charts.internal.export.Page;
import crease.figure.Figures;
import crease.figure.Subject;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Saves the charts of whichever views are installed. */
@Component
public final class ChartFigures implements Figures {
  private final Catalog<View<?>> views = new Catalog<>("view");

  /** Starts with no views. */
  public ChartFigures() {}

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addView(View<?> view) {
    views.add(view);
  }

  void removeView(View<?> view) {
    views.remove(view);
  }

  @Override
  public List<Named> views(Class<? extends Subject> type) {
    return List.copyOf(accepting(type).all());
  }

  @Override
  public void check(Path file) throws IOException {
    Format.of(file);
    OutputFile.create(file).close();
  }

  @Override
  public void write(String name, Subject subject, Path file) throws IOException {
    View<?> view = accepting(subject.getClass()).get(name);
    Format format = Format.of(file);
    try (OutputFile output = OutputFile.create(file)) {
      format.write(page(view, subject), output.stream());
      Interruption.check();
      output.commit();
    }
  }

  private Catalog<View<?>> accepting(Class<? extends Subject> type) {
    Catalog<View<?>> accepting = new Catalog<>("view");
    views.all().stream()
        .filter(view -> view.subjectType().isAssignableFrom(type))
        .forEach(accepting::add);
    return accepting;
  }

  private static <S extends Subject> Page page(View<S> view, Subject subject) {
    S typed = view.subjectType().cast(subject);
    Dimension size = view.size(typed);
    return new Page(view.chart(typed), size.width, size.height);
  }
}
