package crease.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks for files, starting in the folder that was used last. */
final class FileDialogs {
  private final JFrame owner;
  private Path folder = Path.of("").toAbsolutePath();

  FileDialogs(JFrame owner) {
    this.owner = owner;
  }

  /** A file, or the folder of a job. */
  Optional<Path> open() {
    JFileChooser chooser = chooser("Open a map file, a certificate or a saved result");
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    return chosen(chooser, chooser.showOpenDialog(owner));
  }

  /** A file with this extension, which is new or which the user has agreed to replace. */
  Optional<Path> save(String title, String stem, String extension) {
    String ending = "." + extension;
    JFileChooser chooser = chooser(title);
    chooser.setFileFilter(new FileNameExtensionFilter("*" + ending, extension));
    chooser.setSelectedFile(folder.resolve(stem + ending).toFile());
    return chosen(chooser, chooser.showSaveDialog(owner))
        .map(f -> f.toString().toLowerCase(Locale.ROOT).endsWith(ending) ? f : Path.of(f + ending))
        .filter(file -> !Files.exists(file) || mayReplace(file));
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser = new JFileChooser(folder.toFile());
    chooser.setDialogTitle(title);
    return chooser;
  }

  private Optional<Path> chosen(JFileChooser chooser, int answer) {
    if (answer != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    Path file = chooser.getSelectedFile().toPath().toAbsolutePath();
    folder = Objects.requireNonNullElse(file.getParent(), file);
    return Optional.of(file);
  }

  private boolean mayReplace(Path file) {
    return JOptionPane.showConfirmDialog(
            owner, "Replace " + file.getFileName() + "?", "Crease", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }
}
