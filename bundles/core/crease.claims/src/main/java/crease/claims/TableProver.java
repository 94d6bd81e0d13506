package crease.claims;

import crease.analysis.Call;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Place;
import crease.options.Option;
import crease.proof.ProofOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Does the work of {@code prove --points}. It is a service, so that a single proof starts none of
 * it.
 */
@ProviderType
public interface TableProver {
  Option<Path> POINTS =
      Option.file(
          "points",
          "IN.csv",
          "proves each row of a CSV file or a pipe; P fills missing columns and empty cells");
  Option<Path> OUT =
      Option.file(
          "out",
          "OUT.csv",
          "where to write the rows of --points with their results; not the input file");
  Option<Charset> ENCODING =
      Option.of(
              "encoding",
              "NAME",
              "the table's code page, such as windows-1250, if it is neither Unicode nor windows-1252",
              TableProver::charset)
          .offering(
              List.of(
                  "UTF-8",
                  "windows-1250",
                  "windows-1251",
                  "windows-1252",
                  "windows-1253",
                  "Shift_JIS",
                  "GBK"));
  Option<Place> WORK =
      Option.place(
          "work", "FOLDER", "where a table's unfinished work is kept; beside --out unless given");

  /** Proves each row of the call's table, and writes the results and the certificates. */
  Result prove(Call call, Claim claim, ProofOptions options, CertificateOutput evidence)
      throws IOException;

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "unknown encoding " + Names.quote(name) + "; name one such as windows-1252 or Shift_JIS",
          e);
    }
  }
}
