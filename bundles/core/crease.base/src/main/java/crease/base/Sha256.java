package crease.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest SHA-256, by which files are named in theorems and told apart in stored work. */
public final class Sha256 {
  private Sha256() {}

  /** A digest of no bytes so far. */
  public static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Adds all the bytes of a stream to a digest, and closes the stream. */
  public static void add(InputStream bytes, MessageDigest digest) throws IOException {
    try (bytes) {
      bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
  }
}
