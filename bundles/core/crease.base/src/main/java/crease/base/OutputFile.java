package crease.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * A file that appears whole or not at all. It is written beside its target and renamed by {@link
 * #commit}; closing it without that leaves the target as it was.
 *
 * <p>Open it before long work starts, so that an unwritable target is refused at once.
 */
public final class OutputFile implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final FileChannel channel;
  private final OutputStream stream;

  private OutputFile(Path target, UUID id) throws IOException {
    this.target = target;
    this.draft = target.resolveSibling(".crease-" + id + ".part");
    Files.deleteIfExists(draft);
    this.channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    this.stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
  }

  /**
   * Starts a file. If the target is a symbolic link, the file it points to is the one replaced.
   *
   * @throws BadInputException if the target cannot be written
   */
  public static OutputFile create(Path target) {
    return create(target, UUID.randomUUID());
  }

  /**
   * As {@link #create}, for a process that holds a lock. The temporary file is named after the lock
   * and the target, so one left by a killed process is replaced.
   */
  public static OutputFile createAs(String lock, Path target) {
    String key = lock + "\n" + target.getFileName();
    return create(target, UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)));
  }

  private static OutputFile create(Path target, UUID id) {
    try {
      if (!Files.exists(target)) {
        if (Files.isSymbolicLink(target)) {
          throw unwritable(target, "it is a link to nothing");
        }
        return new OutputFile(target.toAbsolutePath(), id);
      }
      if (!Files.isRegularFile(target)) {
        throw unwritable(target, Files.isDirectory(target) ? "it is a folder" : "it is not a file");
      }
      if (!Files.isWritable(target)) {
        throw unwritable(target, "it is read-only");
      }
      return new OutputFile(target.toRealPath(), id);
    } catch (IOException e) {
      throw unwritable(target, cause(e));
    }
  }

  /** The buffered stream of the file's content. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts the content on the disk and gives it the target's name. */
  public void commit() throws IOException {
    stream.flush();
    channel.force(false);
    channel.close();
    keepPermissions();
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(draft);
  }

  private void keepPermissions() {
    try {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    } catch (IOException | UnsupportedOperationException e) {
      // The target is new, or its file system has no such permissions.
    }
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist or takes no new files";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(e instanceof FileSystemException f ? f.getReason() : e.getMessage());
  }

  private static BadInputException unwritable(Path target, String cause) {
    return new BadInputException("cannot write " + target + ": " + cause + "; choose another path");
  }
}
