package crease.workbench.internal.panes;

import crease.charts.View;
import crease.figure.MapStudy;
import crease.workbench.Content;
import crease.workbench.Pane;
import crease.workbench.Site;
import java.util.Optional;

/** The pane of one installed view of a map. It asks the view its name once. */
public record ViewPane(View<MapStudy> service, String name, String description)
    implements ServicePane {
  /** The pane of a view, if that draws maps. */
  @SuppressWarnings("unchecked") // The subject's type has just been compared.
  public static Optional<Pane> of(View<?> view) {
    return view.subjectType().isAssignableFrom(MapStudy.class)
        ? Optional.of(new ViewPane((View<MapStudy>) view, view.name(), view.description()))
        : Optional.empty();
  }

  @Override
  public String title() {
    return ServicePane.titled(name);
  }

  @Override
  public Content create(Site site) {
    return new StudyContent(site, new ViewPresenter(service, name, site));
  }
}
