package crease.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary folder that belongs to one launch, so that launches never disturb each other. */
record Storage(Path folder) implements AutoCloseable {
  private static final String USUAL = "/tmp";
  private static final Path IN_MEMORY = Path.of("/dev/shm");

  /** In the folder that {@code TMPDIR} names, or else in the JVM's. */
  static Storage create() throws IOException {
    return createIn(
        Path.of(
            Objects.requireNonNullElse(
                System.getenv("TMPDIR"), System.getProperty("java.io.tmpdir"))));
  }

  /**
   * For a launch without plug-ins, which stores only a few small files for each bundle. Unless the
   * user has chosen a folder, Linux can keep those in memory, which is quicker.
   */
  static Storage createSmall() throws IOException {
    if (System.getenv("TMPDIR") == null
        && USUAL.equals(System.getProperty("java.io.tmpdir"))
        && Files.isWritable(IN_MEMORY)) {
      return createIn(IN_MEMORY);
    }
    return create();
  }

  /** Like {@link Files#createTempDirectory}, without the cost of seeding a secure generator. */
  static Storage createIn(Path parent) throws IOException {
    while (true) {
      String name = "crease-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
      try {
        return new Storage(createPrivate(parent.resolve(name)));
      } catch (FileAlreadyExistsException taken) {
        // Another launch has this name; draw again.
      } catch (IOException e) {
        throw new IOException(
            "cannot make a folder in " + parent + "; set TMPDIR to a writable folder", e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }

  private static Path createPrivate(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectory(folder);
    }
    return Files.createDirectory(
        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  private static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          delete(child);
        }
      }
    }
    Files.deleteIfExists(path);
  }
}
