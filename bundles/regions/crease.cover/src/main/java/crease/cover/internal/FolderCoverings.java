package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Services;
import crease.base.Workers;
import crease.certificate.polytope.PolytopeCertificate;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.cover.Atlas;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.CoveringTable;
import crease.cover.Coverings;
import crease.cover.Goal;
import crease.cover.Mosaic;
import crease.cover.Part;
import crease.cover.Region;
import crease.figure.Plane;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Progress;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.ProofOptions;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Coverings kept in the folders of the highest-ranked {@link Host}. */
@Component
public final class FolderCoverings implements Coverings {
  /**
   * Two tiny boxes on which to test that a family has enclosures. They lie far apart and away from
   * round values.
   */
  private static final List<BoxNode> TRIALS =
      List.of(new BoxNode(40, 0x9E3779B97FL), new BoxNode(40, 0x517CC1B727L));

  private final Host host;
  private final Setups setups;
  private final Services services;

  @Activate
  public FolderCoverings(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Host host, @Reference Setups setups) {
    this(host, setups, Services.seenBy(FolderCoverings.class));
  }

  FolderCoverings(Host host, Setups setups, Services services) {
    this.services = services;
    this.host = host;
    this.setups = setups;
  }

  @Override
  public Covering cover(Goal goal, String place, Workers workers, Listener listener)
      throws IOException {
    int depth = new Halving(goal.box()).depth(goal.resolution());
    CoverJob job = job(goal);
    Folder folder = host.folder(place);
    Closeable claim = folder.claim(job.request());
    try (claim) {
      return new CoverRun(host, job, folder, workers, listener).run(depth);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public Atlas atlas(
      Goal goal, ProofOptions options, String place, Workers workers, Listener listener)
      throws IOException {
    if (!goal.claim().equals(Claim.CHAOS)) {
      throw new IllegalArgumentException("an atlas takes a goal of chaos, not " + goal.claim());
    }
    int depth = new Halving(goal.box()).depth(goal.resolution());
    CoverJob chaos = job(goal);
    CoverJob stable =
        job(
            new Goal(
                goal.family(), goal.box(), options, goal.resolution(), Atlas.STABLE, goal.where()));
    AtlasFolders folders = AtlasFolders.at(host, host.folder(place));
    Listener progressAlone = progress -> listener.progress(progress);
    Closeable claims = folders.claim(chaos.request(), stable.request());
    try (claims) {
      return folders.atlas(
          new CoverRun(host, chaos, folders.chaos(), workers, listener).run(depth),
          new CoverRun(host, stable, folders.stable(), workers, progressAlone).run(depth));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private CoverJob job(Goal goal) {
    Request request =
        new Request(CoverFiles.KIND, Map.of(CoverFiles.BOX, goal.box().toString()))
            .with(goal.where().map(condition -> where(condition, goal)).orElse(Map.of()))
            .with(setups.describe(goal.family()))
            .with(describe(goal));
    String format = CoverFiles.format(request);
    if (!format.equals(PolytopeCertificate.FORMAT) && !goal.claim().equals(Atlas.STABLE)) {
      requireEnclosures(goal.family(), new Halving(goal.box()));
    }
    return new CoverJob(request, setups, services);
  }

  /** The field of a request for a condition, which some map of the box must meet. */
  private static Map<String, String> where(String condition, Goal goal) {
    try {
      Region region = Region.parse(condition, goal.box(), goal.family().variables());
      Witness.of(region, goal.box());
      return Map.of(CoverFiles.WHERE, region.toString());
    } catch (BadInputException e) {
      throw new BadInputException("--where: " + e.getMessage(), e);
    }
  }

  /**
   * Refuses a planar family that cannot enclose even tiny boxes, since every box would stay open.
   */
  private static void requireEnclosures(MapFamily family, Halving halving) {
    try {
      family.enclose(halving.box(TRIALS.get(0)));
    } catch (BadInputException first) {
      try {
        family.enclose(halving.box(TRIALS.get(1)));
      } catch (BadInputException second) {
        // Ask for the whole box, so that the error message names the box that the user typed.
        family.enclose(halving.whole());
      }
    }
  }

  private Map<String, String> describe(Goal goal) {
    return goal.claim().equals(Claim.CHAOS)
        ? ChaosSearch.describe(goal.family(), goal.box(), goal.options().withCertificate(), setups)
        : ClaimSearch.describe(new Claims(services).named(goal.claim()), goal.options());
  }

  @Override
  public Audit check(
      String place,
      Optional<MapFamily> given,
      boolean workLimit,
      Workers workers,
      Consumer<Progress> progress)
      throws IOException {
    Folder folder = host.folder(place);
    Request held = CoverFiles.request(folder);
    FolderCheck check = new FolderCheck(host, setups, services, workLimit, workers, progress);
    try {
      return check.of(folder, given.or(() -> installed(held)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public MapFamily family(String place) throws IOException {
    Request held = CoverFiles.request(host.folder(place));
    return installed(held).orElseGet(() -> setups.family(held).get());
  }

  /**
   * The installed family that a request names. It takes precedence over a folder's own map file, so
   * that no file can pose as an installed family.
   */
  private Optional<MapFamily> installed(Request held) {
    try {
      Map<String, String> name = Map.of(CoverFiles.MAP, held.field(CoverFiles.MAP));
      return Optional.of(setups.family(new Request(CheckJob.KIND, name)).get());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  @Override
  public Plane picture(String place) throws IOException {
    Folder folder = host.folder(place);
    Request request = CoverFiles.request(folder);
    List<String> claims =
        AtlasFolders.in(host, folder).isPresent()
            ? Atlas.CLAIMS
            : List.of(CoverFiles.claim(request));
    ParameterBox whole = CoverFiles.halving(request).whole();
    Mosaic mosaic =
        new Mosaic(request.field(CoverFiles.MAP), whole, claims, CoverFiles.region(request));
    for (String claim : claims) {
      parts(place, claim, part -> mosaic.add(claim, part));
    }
    return mosaic
        .plane()
        .withTable(
            new CoveringTable(whole, claims, (claim, action) -> parts(place, claim, action)));
  }

  @Override
  public void parts(String place, Consumer<Part> action) throws IOException {
    Folder folder = host.folder(place);
    new StoredBoxes(AtlasFolders.in(host, folder).map(AtlasFolders::chaos).orElse(folder))
        .parts(action);
  }

  @Override
  public void parts(String place, String claim, Consumer<Part> action) throws IOException {
    Folder top = host.folder(place);
    Folder folder = AtlasFolders.in(host, top).map(atlas -> atlas.of(claim)).orElse(top);
    if (!CoverFiles.claim(CoverFiles.request(folder)).equals(claim)) {
      throw new BadInputException(place + " has no covering for the claim " + Names.quote(claim));
    }
    new StoredBoxes(folder).parts(action);
  }
}
