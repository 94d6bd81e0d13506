package crease.workbench.internal.panes;

import crease.charts.View;
import crease.figure.Evidence;
import crease.workbench.Content;
import crease.workbench.Pane;
import crease.workbench.Site;
import crease.workbench.internal.work.Commands;
import java.nio.file.Path;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens saved certificates. */
@Component
public final class CertificatePane implements Pane {
  private final Commands commands;
  private final View<Evidence> view;

  @Activate
  public CertificatePane(
      @Reference CommandProcessor processor,
      @Reference(target = "(crease.subject=Evidence)") View<Evidence> view) {
    this.commands = new Commands(processor);
    this.view = view;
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
    return head.contains("\"chaos-certificate/");
  }

  @Override
  public Content create(Site site) {
    return new CertificateContent(site, commands, view);
  }
}
