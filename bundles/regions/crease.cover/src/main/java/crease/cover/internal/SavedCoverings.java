package crease.cover.internal;

import crease.analysis.Call;
import crease.analysis.Result;
import crease.base.Place;
import crease.claims.Checkers;
import crease.claims.Citation;
import crease.claims.FolderChecker;
import crease.cover.Audit;
import crease.cover.Coverings;
import crease.figure.Figure;
import crease.figure.SavedFigure;
import crease.jobs.Host;
import crease.model.MapFamily;
import java.io.IOException;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Lets {@code check} and {@code plot covering} take the folder of a covering. */
@Component
public final class SavedCoverings implements FolderChecker, SavedFigure {
  private final Coverings coverings;
  private final Host host;

  @Activate
  public SavedCoverings(
      @Reference Coverings coverings,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Host host) {
    this.coverings = coverings;
    this.host = host;
  }

  @Override
  public String name() {
    return "covering";
  }

  @Override
  public String description() {
    return "The boxes of a covering, as its index gives them";
  }

  @Override
  public Figure read(Place folder) throws IOException {
    return new Figure("plane", coverings.picture(folder.text()));
  }

  @Override
  public Optional<MapFamily> family(Place folder) throws IOException {
    return Optional.of(coverings.family(folder.text()));
  }

  @Override
  public Result check(Place folder, Optional<MapFamily> family, boolean workLimit, Call call)
      throws IOException {
    Audit audit =
        coverings.check(folder.text(), family, workLimit, call.workers(), call.front()::progress);
    if (!(audit instanceof Audit.Valid valid)) {
      return CoverReport.of((Audit.Invalid) audit);
    }
    MapFamily checked = family.isPresent() ? family.get() : coverings.family(folder.text());
    Checkers checkers = Checkers.among(call.services());
    return valid
        .atlas()
        .map(atlas -> CoverReport.of(atlas, checked, checkers))
        .orElseGet(() -> CoverReport.of(valid.covering(), checked, checkers))
        .ofCheck(valid);
  }

  @Override
  public Optional<Citation> citation(Place folder) throws IOException {
    return Optional.of(FolderCitation.of(host, folder));
  }
}
