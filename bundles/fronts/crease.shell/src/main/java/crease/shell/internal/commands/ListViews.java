package crease.shell.internal.commands;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.analysis.ResultFields;
import crease.analysis.Text;
import crease.base.Named;
import crease.figure.Figures;
import crease.figure.MapStudy;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.bundle.Capability;

/** The command {@code views}. */
@Capability(namespace = Command.CAPABILITY, name = ListViews.NAME)
public final class ListViews implements Command {
  static final String NAME = "views";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Lists the views that plot can draw.";
  }

  @Override
  public List<String> examples() {
    return List.of("views", "views --json");
  }

  @Override
  public int rank() {
    return 170;
  }

  @Override
  public boolean takesMap() {
    return false;
  }

  @Override
  public Result run(Call call) {
    List<Named> views = call.services().get(Figures.class, "crease.charts").views(MapStudy.class);
    return Result.of(Map.of("views", ResultFields.of(views)), () -> Text.listing("", views));
  }
}
