package crease.workbench.internal;

import crease.base.BadInputException;
import crease.workbench.Content;
import crease.workbench.Pane;
import crease.workbench.Site;
import crease.workbench.internal.InstalledServices.OfferedPane;
import crease.workbench.internal.panes.ServicePane;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Stands in for panes that share a name, and says so in place of showing any of them. */
record NameClashPane(List<OfferedPane> offers) implements Pane {
  /** The pane of a name if there is just one, and otherwise a pane that reports the clash. */
  static OfferedPane resolve(List<OfferedPane> offers) {
    return offers.size() == 1
        ? offers.get(0)
        : OfferedPane.of(
            new NameClashPane(
                offers.stream().sorted(Comparator.comparing(NameClashPane::maker)).toList()));
  }

  @Override
  public String name() {
    return offers.get(0).name();
  }

  @Override
  public String title() {
    return offers.get(0).title();
  }

  @Override
  public String description() {
    return "more than one pane or view is named %s (%s); rename or remove all but one"
        .formatted(
            name(), offers.stream().map(NameClashPane::maker).collect(Collectors.joining(", ")));
  }

  @Override
  public Content create(Site site) {
    throw new BadInputException(description());
  }

  @Override
  public boolean opens(Path file, String head) {
    return offers.stream().anyMatch(offer -> offer.pane().opens(file, head));
  }

  private static String maker(OfferedPane offer) {
    Object service = offer.pane() instanceof ServicePane pane ? pane.service() : offer.pane();
    return service.getClass().getName();
  }
}
