package crease.plane.internal;

import crease.base.BadInputException;
import crease.base.PlugIns;
import crease.base.Services;
import crease.charts.View;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.CoveringTable;
import crease.cover.Coverings;
import crease.cover.Fate;
import crease.cover.Mosaic;
import crease.figure.Extent;
import crease.figure.Plane;
import crease.figure.Selection;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Site;
import crease.workbench.Work;
import crease.workbench.ZoomableCanvas;
import java.awt.BorderLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** The verdict on a saved covering, and its picture only if that is valid. */
final class CoveringContent implements Content {
  private static final String LAST_FOLDER = "folder";

  private final Site site;
  private final Coverings coverings;
  private final ZoomableCanvas canvas;
  private final PlaneDisplay display;
  private final JPanel panel =
      Widgets.styled(new JPanel(new BorderLayout()), "background: $Crease.paper");
  private final JLabel verdict = Widgets.label("covering:verdict");
  private final JTextArea details = Widgets.paragraph("covering:details");
  private Optional<Exhibit> exhibit = Optional.empty();
  private Runnable cancel = () -> {};
  private boolean checking;
  private boolean fresh = true;

  CoveringContent(Site site, Coverings coverings, View<Plane> view) {
    this.site = site;
    this.coverings = coverings;
    canvas = site.zoomableCanvas();
    display = new PlaneDisplay(site, view, canvas);
    JPanel report = Widgets.strip(new BorderLayout(0, 2));
    report.add(verdict, BorderLayout.NORTH);
    report.add(details);
    panel.add(report, BorderLayout.NORTH);
    panel.add(display.component());
    withhold("No covering", "faint", "Open the folder of one with File > Open.");
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Selection selection) {
    String last = site.memory().get(LAST_FOLDER);
    if (fresh && last != null) {
      check(Path.of(last));
    }
  }

  @Override
  public void open(Path file) {
    check(Files.isDirectory(file) ? file : file.toAbsolutePath().resolveSibling(""));
  }

  @Override
  public Optional<Exhibit> exhibit() {
    return exhibit.map(whole -> canvas.window().map(window -> zoomed(whole, window)).orElse(whole));
  }

  /** The command that checks a folder draws nothing, so a zoom has the one that does. */
  private static Exhibit zoomed(Exhibit whole, Extent window) {
    List<String> plot = new ArrayList<>(List.of("plot", whole.name(), whole.command().get(1)));
    plot.addAll(window.words());
    plot.addAll(List.of("--out", whole.name() + ".pdf"));
    return whole.zoomed(window, plot);
  }

  private void check(Path folder) {
    cancel.run();
    fresh = false;
    canvas.setWindow(Optional.empty());
    site.memory().put(LAST_FOLDER, folder.toAbsolutePath().toString());
    withhold("Checking…", "faint", folder.toString());
    checking = true;
    cancel =
        site.job(
            "Checking " + folder.getFileName(),
            feedback -> {
              try {
                check(folder.toString(), feedback);
              } catch (BadInputException e) {
                String reason = ErrorLabel.of(e);
                String where =
                    reason.contains(" --") ? ". That is an option of 'crease check'." : "";
                feedback.post(() -> withhold("Not checked", "bad", reason + where));
              }
            },
            () -> {
              if (checking) {
                withhold("Not checked", "bad", "The check of " + folder + " did not finish.");
              }
            });
  }

  private void check(String place, Work.Feedback feedback) throws IOException {
    Audit audit =
        coverings.check(place, Optional.empty(), true, site.workers(), feedback::progress);
    if (audit instanceof Audit.Valid valid) {
      Plane picture = picture(place, valid);
      feedback.post(() -> accept(place, valid, picture));
    } else if (audit instanceof Audit.Invalid invalid) {
      String moral = ". An invalid covering proves nothing, for its claim or against it.";
      feedback.post(() -> withhold("Invalid", "bad", place + ": " + invalid.reason() + moral));
    }
  }

  private Plane picture(String place, Audit.Valid valid) throws IOException {
    Covering first = valid.covering();
    CoveringTable table = table(place, valid);
    Mosaic mosaic = new Mosaic(first.family(), first.whole(), table.claims(), first.region());
    for (String claim : table.claims()) {
      table.parts().forEach(claim, part -> mosaic.add(claim, part));
    }
    return mosaic.plane();
  }

  private CoveringTable table(String place, Audit.Valid valid) {
    Covering first = valid.covering();
    List<Covering> all =
        valid.atlas().map(atlas -> List.of(first, atlas.stable())).orElse(List.of(first));
    return new CoveringTable(
        first.whole(),
        all.stream().map(Covering::claim).toList(),
        BoxTable.asChecked(all, (claim, each) -> coverings.parts(place, claim, each)));
  }

  private static String summary(Covering covering) {
    if (covering.region().isEmpty()) {
      return BoxTable.summary(covering.share(Fate.PROVED), covering.boxes());
    }
    return (covering.isWholeRegion() ? "all" : "not all") + " of the region is proved";
  }

  private void accept(String place, Audit.Valid valid, Plane picture) {
    Covering covering = valid.covering();
    List<String> sentences = new ArrayList<>(List.of("Every certificate in " + place + " holds."));
    if (!covering.claim().equals(Claim.CHAOS)) {
      sentences.add("The claim that they prove is " + covering.claim() + ".");
    }
    PlugIns.of(Checkers.among(Services.seenBy(CoveringContent.class)).of(covering.format()))
        .ifPresent(
            plugIn -> sentences.add("This rests on the check of the plug-in " + plugIn + "."));
    covering
        .exponentBound()
        .map(
            bound ->
                "In each proved box%s the Lyapunov exponent is at least %s."
                    .formatted(valid.atlas().isPresent() ? " of chaos" : "", bound))
        .ifPresent(sentences::add);
    if (valid.exponentOnly() > 0) {
      sentences.add(
          valid.exponentOnly() == 1
              ? "One certificate shows only the exponent, not chaos; its box is drawn as open."
              : valid.exponentOnly()
                  + " certificates show only the exponent, not chaos; their boxes are drawn as open.");
    }
    if (valid.ownFamily()) {
      sentences.add("Not checked: that the map file in its request.json is the family you mean.");
    }
    if (!valid.finished()) {
      sentences.add("A further level was begun, which is neither checked nor drawn.");
    }
    String summary =
        valid
            .atlas()
            .map(
                atlas ->
                    "for chaos, %s; for stable cycles, %s"
                        .formatted(summary(covering), summary(atlas.stable())))
            .orElse(summary(covering));
    say(
        "Valid: " + summary,
        valid.exponentOnly() == 0 ? "good" : "faint",
        String.join(" ", sentences));
    display.component().setVisible(true);
    display.show(() -> picture);
    exhibit =
        Optional.of(
            new Exhibit(
                "covering",
                List.of("check", place),
                Optional.of(display.figure(picture)),
                Optional.of(BoxTable.of(table(place, valid)))));
  }

  private void withhold(String heading, String colour, String text) {
    say(heading, colour, text);
    exhibit = Optional.empty();
    display.outdate();
    display.component().setVisible(false);
  }

  private void say(String heading, String colour, String text) {
    checking = false;
    Widgets.styled(verdict, "font: bold 120%; foreground: $Crease." + colour).setText(heading);
    details.setText(text);
  }
}
