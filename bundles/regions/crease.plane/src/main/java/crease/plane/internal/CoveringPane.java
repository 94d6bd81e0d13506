package crease.plane.internal;

import crease.charts.View;
import crease.cover.Coverings;
import crease.figure.Plane;
import crease.jobs.Folder;
import crease.workbench.Content;
import crease.workbench.Pane;
import crease.workbench.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens the folders that {@code cover} writes. */
@Component
public final class CoveringPane implements Pane {
  private static final Pattern KIND = Pattern.compile("\"kind\"\\s*:\\s*\"cover\"");

  private final Coverings coverings;
  private final View<Plane> view;

  @Activate
  public CoveringPane(
      @Reference Coverings coverings,
      @Reference(target = "(crease.subject=Plane)") View<Plane> view) {
    this.coverings = coverings;
    this.view = view;
  }

  @Override
  public String name() {
    return "covering";
  }

  @Override
  public String title() {
    return "Covering";
  }

  @Override
  public String description() {
    return "A saved covering, checked and drawn";
  }

  /** A job's folder, or the request in that of a covering. */
  @Override
  public boolean opens(Path file, String head) {
    return Files.isRegularFile(file.resolve(Folder.REQUEST))
        || (file.endsWith(Folder.REQUEST) && KIND.matcher(head).find());
  }

  @Override
  public Content create(Site site) {
    return new CoveringContent(site, coverings, view);
  }
}
