package crease.workbench.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.MarkedMessage;
import crease.base.OutputFile;
import crease.base.TextFile;
import crease.figure.Figure;
import crease.figure.Selection;
import crease.model.MapFamily;
import crease.shell.ExitStatus;
import crease.shell.Result;
import crease.workbench.Exhibit;
import crease.workbench.Pane;
import crease.workbench.Work;
import crease.workbench.internal.work.ShellCommands;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Opening, exporting and copying to the clipboard. Each file is read or written as a job in the
 * status bar.
 */
record FileActions(
    InstalledServices installed,
    ShellCommands commands,
    WindowSession session,
    StatusBar status,
    Panes panes,
    MapForm form,
    FileDialogs dialogs) {
  private static final int HEAD = 8192;

  /** The signs of a map file: its format or pieces in JSON, or a statement with a next value. */
  private static final Pattern OF_A_MAP =
      Pattern.compile("crease-map/|\"pieces\"|(['′’]|\\+ *1 *[]}]) *=");

  void open() {
    dialogs.open().ifPresent(this::read);
  }

  /** Hands a file to the pane that knows it, or takes it for a map file. */
  void read(Path file) {
    job(
        "Opening " + file.getFileName(),
        feedback -> {
          String head = head(file);
          for (InstalledServices.OfferedPane offer : installed.offers().values()) {
            if (opens(offer.pane(), file, head)) {
              feedback.post(() -> panes.reveal(offer.name()).ifPresent(host -> host.open(file)));
              return;
            }
          }
          if (!file.toString().endsWith(".map") && !OF_A_MAP.matcher(head).find()) {
            throw new BadInputException("it is no map file, nor a result that a pane can show");
          }
          readMap(file, feedback);
        });
  }

  /** The status bar has room for one line, so the form shows the place of a fault in a formula. */
  private void readMap(Path file, Work.Feedback feedback) {
    try {
      MapFamily family = installed.mapFiles().read(file);
      feedback.post(() -> form.use(family, file));
    } catch (BadInputException e) {
      if (!MarkedMessage.of(e).place().isEmpty()) {
        feedback.post(() -> form.refuse(e));
      }
      throw e;
    }
  }

  void saveCertificate() {
    session
        .selection()
        .ifPresent(
            selection ->
                dialogs
                    .save("Save the certificate", "certificate", "json")
                    .ifPresent(file -> certify(selection, file)));
  }

  void exportFigure(String extension) {
    withExhibit(
        exhibit -> {
          if (exhibit.figure().isEmpty()) {
            status.warn(
                "This pane has no figure"
                    + (exhibit.data().isPresent() ? "; export its data instead." : "."));
            return;
          }
          Exhibit.Figure figure = exhibit.figure().get();
          save(
              exhibit.name(),
              extension,
              file ->
                  installed
                      .figures()
                      .write(new Figure(figure.view(), figure.subject()), figure.options(), file));
        });
  }

  void exportData() {
    withExhibit(
        exhibit ->
            exhibit
                .data()
                .ifPresentOrElse(
                    data -> save(exhibit.name(), data.extension(), file -> write(data, file)),
                    () -> status.warn("This pane has no data.")));
  }

  void copyCommand() {
    withExhibit(
        exhibit -> {
          String line = ShellCommands.line(exhibit.command());
          Toolkit.getDefaultToolkit()
              .getSystemClipboard()
              .setContents(new StringSelection(line), null);
          status.tell("Copied: " + line);
        });
  }

  private interface Saver {
    void save(Path file) throws IOException;
  }

  private void save(String stem, String extension, Saver saver) {
    dialogs
        .save("Export " + stem, stem, extension)
        .ifPresent(
            file ->
                job(
                    "Writing " + file.getFileName(),
                    feedback -> {
                      saver.save(file);
                      feedback.post(() -> status.tell("Wrote " + file));
                    }));
  }

  /** Writes a certificate of the claim whose proof the active pane shows, or else of chaos. */
  private void certify(Selection selection, Path file) {
    List<String> prove =
        panes
            .active()
            .flatMap(PaneHost::exhibit)
            .map(Exhibit::command)
            .filter(words -> words.indexOf("prove") == 0)
            .orElse(selection.command("prove"));
    job(
        "Certifying",
        feedback -> {
          // The command reads the map file again, so after an edit it would certify a map other
          // than the one shown.
          Optional<Path> source = selection.mapFile();
          if (source.isPresent() && installed.isEdited(source.get(), selection.family())) {
            throw new BadInputException(MapForm.EDITED);
          }
          Result result =
              commands.run(
                  Stream.concat(prove.stream(), Stream.of("--certificate", file.toString()))
                      .toList());
          if (result.exitStatus() != ExitStatus.DONE) {
            throw new BadInputException(
                "no proof for %s, so no file: %s"
                    .formatted(selection.problem(), result.fields().get("reason")));
          }
          feedback.post(() -> status.tell("Wrote " + file));
        });
  }

  private void withExhibit(Consumer<Exhibit> action) {
    panes
        .active()
        .flatMap(PaneHost::exhibit)
        .ifPresentOrElse(action, () -> status.warn("The active pane has no result yet."));
  }

  private void job(String title, Work work) {
    status.tell("");
    new StatusJob(title, session, status).start(work, () -> {});
  }

  private static void write(Exhibit.Data data, Path path) throws IOException {
    try (OutputFile file = OutputFile.create(path)) {
      data.source().write(file.stream());
      Interruption.check();
      file.commit();
    }
  }

  /**
   * Whether a pane opens a file. An exception counts as no, so that the other panes are still
   * asked.
   */
  private static boolean opens(Pane pane, Path file, String head) {
    try {
      return pane.opens(file, head);
    } catch (RuntimeException | LinkageError e) {
      return false;
    }
  }

  private static String head(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      return "";
    }
    try (Reader text = TextFile.open(file)) {
      char[] head = new char[HEAD];
      int length = 0;
      for (int n = 0; n >= 0 && length < HEAD; n = text.read(head, length, HEAD - length)) {
        length += n;
      }
      return new String(head, 0, length);
    }
  }
}
