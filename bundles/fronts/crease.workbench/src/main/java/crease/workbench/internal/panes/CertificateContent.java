package crease.workbench.internal.panes;

import crease.base.BadInputException;
import crease.base.TextFile;
import crease.certificate.Certificate;
import crease.certificate.CertificateFile;
import crease.certificate.CertificateReader;
import crease.certificate.FormatException;
import crease.charts.View;
import crease.figure.Evidence;
import crease.figure.Selection;
import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import crease.shell.Result;
import crease.workbench.ChartCanvas;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Site;
import crease.workbench.Work;
import crease.workbench.internal.panes.Sheet.Paragraph;
import crease.workbench.internal.panes.Sheet.Style;
import crease.workbench.internal.work.Commands;
import crease.workbench.internal.work.Failures;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jfree.chart.JFreeChart;

/** The report of {@code check} for a file, below a picture of its first certificate. */
final class CertificateContent implements Content {
  private static final String LAST_FILE = "file";

  private final Site site;
  private final Commands commands;
  private final View<Evidence> view;
  private final ChartCanvas canvas;
  private final Sheet sheet;
  private final JPanel panel = new JPanel(new GridBagLayout());
  private Runnable cancel = () -> {};
  private Optional<Selection> selection = Optional.empty();
  private Optional<Exhibit> exhibit = Optional.empty();
  private boolean answered;

  CertificateContent(Site site, Commands commands, View<Evidence> view) {
    this.site = site;
    this.commands = commands;
    this.view = view;
    canvas = site.canvas();
    sheet = new Sheet(site::theme);
    stack(canvas.component(), 0.66);
    stack(sheet, 0.34);
    say(Style.NOTE.of("Open a certificate with File > Open."));
  }

  @Override
  public JComponent component() {
    return panel;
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
    exhibit = Optional.empty();
    say(Style.NO_NEWS.of("Checking…"), Style.NOTE.of(file.toString()));
    Optional<Selection> withFile = selection.filter(shown -> shown.mapFile().isPresent());
    cancel =
        site.job(
            "Checking " + file.getFileName(),
            feedback -> {
              try {
                check(file, withFile, feedback);
              } catch (BadInputException | CommandFailure e) {
                feedback.post(() -> refuse(Failures.line(e)));
              }
            },
            () -> refuse("The check of " + file + " did not finish."));
  }

  @Override
  public Optional<Exhibit> exhibit() {
    return exhibit;
  }

  /** The map file in use is the certificate's family, if their names agree. */
  private void check(Path file, Optional<Selection> withFile, Work.Feedback feedback)
      throws Exception {
    Certificate first = first(file);
    List<String> command = new ArrayList<>(List.of("check", file.toString()));
    withFile
        .filter(shown -> shown.family().name().equals(first.family()))
        .ifPresent(shown -> command.addAll(shown.familyWords()));
    Result result = commands.run(command);
    boolean valid = result.exitStatus() == ExitStatus.DONE;

    List<Paragraph> text = new ArrayList<>();
    for (String paragraph : result.toString().split("\n\n", -1)) {
      if (text.isEmpty()) {
        Style news = provesChaos(result) ? Style.GOOD_NEWS : Style.NO_NEWS;
        text.add((valid ? news : Style.BAD_NEWS).of(paragraph));
        text.add(Style.NOTE.of(file.toString()));
      } else {
        text.add(Style.TEXT.of(valid ? paragraph.replace('\n', ' ').strip() : paragraph));
      }
    }
    feedback.post(
        () -> {
          answered = true;
          sheet.write(text);
        });

    Evidence evidence = new Evidence(first, note(file, result));
    JFreeChart chart = view.chart(evidence);
    Exhibit made =
        new Exhibit(
            view.name(),
            command,
            Optional.of(new Exhibit.Figure(view.name(), evidence)),
            Optional.of(ChartTable.of(view, evidence, chart)));
    feedback.post(
        () -> {
          canvas.component().setVisible(true);
          canvas.show(chart, view.size(evidence));
          exhibit = Optional.of(made);
        });
  }

  private static String note(Path file, Result result) {
    boolean single = Objects.equals(result.fields().get("certificates"), 1L);
    String outcome = "fails its check, and proves nothing.";
    if (result.exitStatus() == ExitStatus.DONE) {
      outcome =
          Objects.equals(result.fields().get("familyChecked"), true)
              ? "is valid."
              : "is valid for its own pieces; the family was not checked.";
      outcome += provesChaos(result) ? "" : " It shows only the exponent, not chaos.";
    }
    return (single ? "" : "The first of several certificates. ")
        + "The file "
        + file.getFileName()
        + " "
        + outcome;
  }

  private static boolean provesChaos(Result result) {
    return Objects.equals(result.fields().get("proves"), "chaos");
  }

  private static Certificate first(Path file) throws IOException {
    try (Reader text = TextFile.open(file)) {
      CertificateFile.Entry entry =
          new CertificateFile(text)
              .next()
              .orElseThrow(() -> new BadInputException(file + " is empty"));
      return CertificateReader.read(entry.text());
    } catch (FormatException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private void refuse(String reason) {
    if (!answered) {
      answered = true;
      say(Style.BAD_NEWS.of("Not checked"), Style.TEXT.of(reason));
    }
  }

  private void say(Paragraph... text) {
    canvas.outdate();
    canvas.component().setVisible(false);
    sheet.write(List.of(text));
  }

  private void stack(JComponent part, double weight) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.weightx = 1;
    place.weighty = weight;
    place.fill = GridBagConstraints.BOTH;
    part.setPreferredSize(new Dimension());
    panel.add(part, place);
  }
}
