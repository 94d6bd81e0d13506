package crease.certificate;

import crease.certificate.internal.Limits;
import crease.certificate.internal.Tokens;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Cuts a file into the texts of its certificates, holding one at a time. A file whose first line is
 * a whole JSON value holds one certificate a line; any other is a single certificate.
 */
public final class CertificateFile {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Reader source;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int end;
  private long line;
  private boolean byLine;

  /**
   * A text for {@link CertificateReader}.
   *
   * @param line its line in the file, from 1; empty if it is the whole file
   */
  public record Entry(OptionalLong line, String text) {}

  /** The caller decodes the file, and closes it. */
  public CertificateFile(Reader source) {
    this.source = source;
  }

  /**
   * The next certificate's text; empty at the end. Blank lines are passed over.
   *
   * @throws FormatException if the text is past the limit on its length
   */
  public Optional<Entry> next() throws IOException {
    StringBuilder text = new StringBuilder();
    int start = 0;
    while (appendLine(text)) {
      String last = text.substring(start);
      // Concatenated files may have a byte order mark at the start of any line.
      last = last.charAt(0) == BYTE_ORDER_MARK ? last.substring(1) : last;
      if (isBlank(last)) {
        // Keep blank lines until the layout is known, so that errors give the right line number.
        text.setLength(byLine ? 0 : text.length());
        start = text.length();
      } else if (byLine || new Tokens(last, new Limits()).isWhole()) {
        byLine = true;
        return Optional.of(new Entry(OptionalLong.of(line), last));
      } else {
        return Optional.of(new Entry(OptionalLong.empty(), withRest(text)));
      }
    }
    return Optional.empty();
  }

  private String withRest(StringBuilder text) throws IOException {
    boolean more = true;
    while (more) {
      more = appendLine(text);
    }
    return text.toString();
  }

  /** Whether a text has only JSON's white space, which is less than Java's. */
  private static boolean isBlank(String text) {
    return text.chars().allMatch(c -> c == ' ' || c == '\t' || c == '\r' || c == '\n');
  }

  /** Appends up to and with the next line feed; false if nothing was left. */
  private boolean appendLine(StringBuilder text) throws IOException {
    int before = text.length();
    line++;
    boolean ended = false;
    while (!ended && fill()) {
      int from = position;
      while (!ended && position < end) {
        ended = buffer[position++] == '\n';
      }
      if (text.length() + position - from > Limits.CHARACTERS) {
        throw new FormatException(
            (byLine ? "line " + line + ": " : "")
                + "the certificate is past the limit of "
                + Limits.CHARACTERS
                + " characters");
      }
      text.append(buffer, from, position - from);
    }
    return text.length() > before;
  }

  private boolean fill() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, source.read(buffer));
    }
    return position < end;
  }
}
