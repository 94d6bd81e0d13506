package crease.points.internal;

import crease.analysis.Call;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.base.Services;
import crease.claims.CertificateOutput;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.claims.TableProver;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.JobKind;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.proof.ProofOptions;
import crease.tables.TableReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Turns a call of {@code prove --points} into a request, and a request into a job on any machine.
 */
@Component
public final class InstalledTables implements TableProver, JobKind {
  private final Setups setups;
  private final Claims claims = new Claims(Services.seenBy(InstalledTables.class));

  @Activate
  public InstalledTables(@Reference Setups setups) {
    this.setups = setups;
  }

  @Override
  public String name() {
    return PointsJob.KIND;
  }

  @Override
  public String description() {
    return "Proves the rows of a table";
  }

  @Override
  public PointsJob open(Request request) {
    return new PointsJob(request, setups, claims);
  }

  @Override
  public Result prove(Call call, Claim claim, ProofOptions options, CertificateOutput evidence)
      throws IOException {
    Path out = checkedOut(call, evidence);
    MapFamily family = call.map().family();
    if (family.parameters().isEmpty()) {
      throw new BadInputException(
          family.name() + " has no parameters for a table to give; leave out --points");
    }
    options.from(family);
    Map<String, String> asked = new ProofRequest(claim, options).fields(family);
    try (TableReader rows = openTable(call, family)) {
      ParameterColumns parameters =
          new ParameterColumns(family, call.map().assignments(), rows.columns(), rows.nearMisses());
      Request request =
          new Request(name(), asked).with(setups.describe(family)).with(parameters.typedFields());
      TableSummary summary = new TableSummary(claim.name(), parameters, rows.headerLine());
      TableRun run = new TableRun(open(request), rows, parameters, evidence, call, summary);
      Host host = call.services().get(Host.class, "crease.jobs");
      Folder folder = WorkFolder.of(host, request, out, call);
      Closeable held = folder.claim(request);
      try (held) {
        Result result = run.run(host, folder, out);
        folder.discard(OutcomeFiles.FOLDER);
        return result;
      }
    }
  }

  /** The file of the results, once it is known to be writable and to be no other option's. */
  private static Path checkedOut(Call call, CertificateOutput evidence) throws IOException {
    Path points = call.get(POINTS);
    Path out =
        call.find(OUT)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--points needs a file for the results; add --out OUT.csv"));
    refuseSame(out, points, "the points");
    if (call.map().file().isPresent()) {
      refuseSame(out, call.map().file().get(), "the map");
    }
    evidence.keepApartFrom("--points", points);
    evidence.keepApartFrom("--out", out);
    OutputFile.create(out).close();
    return out;
  }

  private static void refuseSame(Path out, Path input, String what) throws IOException {
    if (Files.exists(input) && Files.exists(out) && Files.isSameFile(input, out)) {
      throw new BadInputException(
          "--out would overwrite " + what + " in " + input + "; choose another path");
    }
  }

  private static TableReader openTable(Call call, MapFamily family) throws IOException {
    List<String> names = ParameterColumns.names(family);
    return call.options().has(ENCODING)
        ? TableReader.open(call.get(POINTS), call.get(ENCODING), names)
        : TableReader.open(call.get(POINTS), names);
  }
}
