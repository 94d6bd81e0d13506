package crease.workbench.internal.panes;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Services;
import crease.base.UnavailableException;
import crease.claims.Checkers;
import crease.figure.Extent;
import crease.figure.Selection;
import crease.options.Options;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Site;
import crease.workbench.Work;
import crease.workbench.internal.work.Failures;
import crease.workbench.internal.work.ShellCommands;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;

/** The report of {@code check} for a file, below a picture of its first certificate. */
final class CertificateContent implements Content {
  private static final String LAST_FILE = "file";

  private final Site site;
  private final Command check;
  private final Services services;
  private final ResultDisplay display;
  private Runnable cancel = () -> {};
  private Optional<Selection> selection = Optional.empty();
  private Optional<Exhibit> exhibit = Optional.empty();
  private boolean answered;

  CertificateContent(Site site, Command check, Services services) {
    this.site = site;
    this.check = check;
    this.services = services;
    display = new ResultDisplay(site);
    display.say(List.of(Role.NOTE.of("Open a certificate with File > Open.")));
  }

  @Override
  public JComponent component() {
    return display.component();
  }

  @Override
  public void show(Selection shown) {
    String last = selection.isEmpty() ? site.memory().get(LAST_FILE) : null;
    selection = Optional.of(shown);
    if (last != null) {
      open(Path.of(last));
    }
  }

  @Override
  public void open(Path file) {
    cancel.run();
    site.memory().put(LAST_FILE, file.toString());
    answered = false;
    display.canvas().setWindow(Optional.empty());
    exhibit = Optional.empty();
    display.say(List.of(Role.NO_NEWS.of("Checking…"), Role.NOTE.of(file.toString())));
    Optional<Selection> withFile = selection.filter(shown -> shown.mapFile().isPresent());
    cancel =
        site.job(
            "Checking " + file.getFileName(),
            feedback -> {
              try {
                check(file, withFile, feedback);
              } catch (BadInputException | UnavailableException e) {
                feedback.post(() -> refuse(withItsCommand(Failures.line(e), file)));
              }
            },
            () -> refuse("The check of " + file + " did not finish."));
  }

  @Override
  public Optional<Exhibit> exhibit() {
    Optional<Extent> zoom = display.canvas().window();
    return exhibit.map(
        whole -> zoom.map(window -> whole.zoomed(window, whole.command())).orElse(whole));
  }

  /**
   * Checks a file. The selected map file serves as the certificate's family if their names agree.
   */
  private void check(Path file, Optional<Selection> withFile, Work.Feedback feedback)
      throws IOException {
    Optional<Selection> ofFamily =
        withFile.filter(
            shown -> Checkers.familyOf(file).equals(Optional.of(shown.family().name())));
    Optional<String> mapFile = ofFamily.flatMap(Selection::mapFile).map(Path::toString);
    Call call =
        new Call(
            MapChoice.typed(mapFile, List.of(), Path.of(""), services),
            Options.NONE.with("file", file.toString()),
            new WindowFront(services, site, feedback));
    Result result = check.run(call);
    List<Paragraph> report = new ArrayList<>(result.report());
    report.add(1, Role.NOTE.of(file.toString()));
    if (Boolean.FALSE.equals(result.fields().get("familyChecked"))) {
      report.add(
          Role.NOTE.of("To give the family here, open its map file, and then this file again."));
    }
    feedback.post(
        () -> {
          answered = true;
          display.say(report);
        });
    List<String> command = new ArrayList<>(List.of(check.name(), file.toString()));
    ofFamily.ifPresent(shown -> command.addAll(shown.familyWords()));
    Optional<DrawnChart> drawn = DrawnChart.of(result, services);
    Exhibit made = ResultDisplay.exhibit("certificate", command, result, report, drawn);
    feedback.post(
        () -> {
          display.show(report, drawn);
          exhibit = Optional.of(made);
        });
  }

  /** This pane has no options, so advice to give one also says where. */
  private String withItsCommand(String refusal, Path file) {
    return refusal.contains(" --")
        ? refusal + ". Add that to: " + ShellCommands.line(List.of(check.name(), file.toString()))
        : refusal;
  }

  private void refuse(String reason) {
    if (!answered) {
      answered = true;
      display.say(List.of(Role.BAD_NEWS.of("Not checked"), Role.TEXT.of(reason)));
    }
  }
}
