package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import crease.base.Services;
import crease.base.Workers;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.cover.Atlas;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Progress;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One check of a folder: of its covering, or of both coverings of its atlas. */
final class FolderCheck {
  private final Host host;
  private final Setups setups;
  private final Services services;
  private final boolean workLimit;
  private final Workers workers;
  private final Consumer<Progress> progress;
  private final List<CheckRun> runs = new ArrayList<>();

  FolderCheck(
      Host host,
      Setups setups,
      Services services,
      boolean workLimit,
      Workers workers,
      Consumer<Progress> progress) {
    this.host = host;
    this.setups = setups;
    this.services = services;
    this.workLimit = workLimit;
    this.workers = workers;
    this.progress = progress;
  }

  /**
   * The verdict.
   *
   * @param known the family; if empty, that of the folder's own map file is taken
   * @throws BadInputException if the folder is no covering, or a checker that it needs is missing
   */
  Audit of(Folder folder, Optional<MapFamily> known) throws IOException {
    Request held = CoverFiles.request(folder);
    Optional<AtlasFolders> atlas = AtlasFolders.in(host, folder);
    // A covering whose checker is not installed is not thereby invalid.
    Checkers.among(services).of(CoverFiles.format(held));
    try {
      MapFamily family = known.orElseGet(() -> setups.family(held).get());
      return atlas.isPresent()
          ? atlas(atlas.get(), family, known.isEmpty())
          : covering(folder, family, known.isEmpty());
    } catch (BadInputException e) {
      String reason = MarkedMessage.of(e).line().replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
      return new Audit.Invalid(reason, runs.stream().mapToLong(CheckRun::certificates).sum());
    }
  }

  private Audit.Valid atlas(AtlasFolders folders, MapFamily family, boolean ownFamily)
      throws IOException {
    folders.requireAlike();
    Audit.Valid chaos = part(folders, Claim.CHAOS, family, ownFamily);
    Audit.Valid stable = part(folders, Atlas.STABLE, family, ownFamily);
    Atlas atlas = folders.atlas(chaos.covering(), stable.covering());
    return new Audit.Valid(
        chaos.covering(), ownFamily, chaos.finished() && stable.finished(), 0, Optional.of(atlas));
  }

  /** One covering of an atlas. Each box that its index calls proved must be so. */
  private Audit.Valid part(AtlasFolders folders, String claim, MapFamily family, boolean ownFamily)
      throws IOException {
    try {
      Audit.Valid valid = covering(folders.of(claim), family, ownFamily);
      if (valid.exponentOnly() > 0) {
        throw new BadInputException("some certificates show only the exponent");
      }
      return valid;
    } catch (BadInputException e) {
      throw new BadInputException("in the covering for " + claim + ", " + e.getMessage(), e);
    }
  }

  private Audit.Valid covering(Folder folder, MapFamily family, boolean ownFamily)
      throws IOException {
    Request held = CoverFiles.request(folder);
    CheckJob job = new CheckJob(request(held, family), setups, services);
    Summary stated = Summary.read(folder, held);
    CheckRun run = new CheckRun(host, folder, workers, progress);
    runs.add(run);
    Covering covering = run.run(job, stated);
    covering.region().ifPresent(region -> Witness.of(region, covering.whole()));
    return new Audit.Valid(
        covering, ownFamily, stated.finished(), run.certificates() - covering.boxes());
  }

  /** The request for the check of a covering against a family. */
  private Request request(Request held, MapFamily family) {
    String name = held.field(CoverFiles.MAP);
    if (!family.name().equals(name)) {
      throw new BadInputException(FamilyCheck.otherName(name, family));
    }
    Map<String, String> fields = new TreeMap<>(setups.describe(family));
    fields.put(CoverFiles.BOX, boxOf(held, family));
    fields.put(CoverFiles.CLAIM, CoverFiles.claim(held));
    fields.put(CoverFiles.FORMAT, CoverFiles.format(held));
    fields.put(CheckJob.WORK_LIMIT, "" + workLimit);
    CoverFiles.region(held).ifPresent(region -> fields.put(CoverFiles.WHERE, region.toString()));
    return new Request(CheckJob.KIND, fields);
  }

  private static String boxOf(Request held, MapFamily family) {
    ParameterBox box = CoverFiles.halving(held).whole();
    List<String> names = family.parameters().stream().map(Parameter::name).toList();
    if (!box.ranges().keySet().equals(Set.copyOf(names))) {
      throw new BadInputException(
          "the box in %s does not have the parameters of %s: %s"
              .formatted(Folder.REQUEST, family.name(), String.join(", ", names)));
    }
    return box.toString();
  }
}
