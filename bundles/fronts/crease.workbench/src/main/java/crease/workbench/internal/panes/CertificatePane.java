package crease.workbench.internal.panes;

import crease.analysis.Command;
import crease.base.Services;
import crease.claims.Checkers;
import crease.workbench.Content;
import crease.workbench.Pane;
import crease.workbench.Site;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens saved certificates. */
@Component
public final class CertificatePane implements Pane {
  private final Services services = Services.seenBy(CertificatePane.class);
  private final Command check;

  @Activate
  public CertificatePane(
      @Reference(target = "(" + Command.NAME_PROPERTY + "check)") Command check) {
    this.check = check;
  }

  @Override
  public String name() {
    return "certificate";
  }

  @Override
  public String title() {
    return "Certificate";
  }

  @Override
  public String description() {
    return "A saved certificate, checked and drawn";
  }

  @Override
  public boolean opens(Path file, String head) {
    // A later version of a format is opened too, so that the check can say what is amiss.
    return Checkers.among(services).all().stream()
        .anyMatch(checker -> head.contains('"' + checker.format().replaceFirst("(?<=/)\\d+$", "")));
  }

  @Override
  public Content create(Site site) {
    return new CertificateContent(site, check, services);
  }
}
