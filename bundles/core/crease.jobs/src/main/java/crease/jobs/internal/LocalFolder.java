package crease.jobs.internal;

import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.jobs.Folder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A folder on this machine. The system drops its lock when the process ends, however it ends. */
record LocalFolder(Path root) implements Folder {
  private static final String LOCK = ".lock";

  /** Closing any channel on a file drops the process's lock on it, so none is opened twice. */
  private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

  @Override
  public boolean exists(String name) {
    return Files.isRegularFile(root.resolve(name));
  }

  @Override
  public InputStream read(String name) throws IOException {
    return Files.newInputStream(root.resolve(name));
  }

  /**
   * The folder was writable when it was locked, so a failure here is an I/O error and not bad
   * input.
   */
  @Override
  public void write(String name, byte[] content) throws IOException {
    Path target = root.resolve(name);
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    try (OutputFile file = OutputFile.create(target)) {
      file.stream().write(content);
      file.commit();
    } catch (BadInputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public Optional<String> first(String subfolder, Predicate<String> test) throws IOException {
    Path folder = root.resolve(subfolder);
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(LocalFolder::name)
          .filter(name -> !name.startsWith(".") && test.test(name))
          .min(Comparator.naturalOrder());
    }
  }

  @Override
  public Closeable lock() throws IOException {
    try {
      if (!Files.isDirectory(root)) {
        Files.createDirectory(root);
      }
      return lock(root.toRealPath());
    } catch (FileSystemException e) {
      String cause =
          Files.isRegularFile(root) ? "it is a file" : "its parent is missing, or it is read-only";
      throw new BadInputException(
          "cannot use " + root + " as a folder: " + cause + "; choose another path", e);
    }
  }

  private Closeable lock(Path real) throws IOException {
    if (!LOCKED.add(real)) {
      throw inUse();
    }
    List<Closeable> held = new ArrayList<>();
    Closeable release =
        () -> {
          try {
            for (Closeable channel : held) {
              channel.close();
            }
          } finally {
            LOCKED.remove(real);
          }
        };
    try {
      FileChannel channel =
          FileChannel.open(real.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      held.add(channel);
      if (channel.tryLock() == null) {
        throw inUse();
      }
      remove(root, path -> name(path).startsWith(".crease-") && name(path).endsWith(".part"));
      return release;
    } catch (IOException | RuntimeException e) {
      release.close();
      throw e;
    }
  }

  private BadInputException inUse() {
    return new BadInputException("another run is at work in " + root + "; let it end, or stop it");
  }

  @Override
  public void remove(String name) throws IOException {
    Files.deleteIfExists(root.resolve(name));
  }

  /** Deletes the request and the lock last, so that a half-deleted folder is still recognised. */
  @Override
  public void delete() throws IOException {
    Set<Path> last = Set.of(root, root.resolve(REQUEST), root.resolve(LOCK));
    remove(root, path -> !last.contains(path));
    remove(root, path -> true);
  }

  /** Removes the chosen paths from this one down, a folder after what it holds. */
  private static void remove(Path path, Predicate<Path> chosen) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          remove(child, chosen);
        }
      }
    }
    if (chosen.test(path)) {
      Files.deleteIfExists(path);
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  @Override
  public String toString() {
    return root.toString();
  }
}
