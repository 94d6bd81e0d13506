package crease.workbench.internal.panes;

import crease.figure.Extent;
import crease.options.Option;
import crease.options.Options;
import crease.workbench.internal.work.ZoomingCanvas;
import java.util.List;
import java.util.Optional;

/** Ties a canvas to the fields of its pane: a zoom to the window, and a click to a picked point. */
record ChartOptions(ZoomingCanvas canvas, OptionBar bar, List<Option<?>> fields) {
  /** Whether two sets of values agree in all that decides what a chart's axes show. */
  static boolean giveTheSameAxes(Options one, Options other, List<Option<?>> declared) {
    List<Option<?>> framing =
        declared.stream().filter(option -> option.is(Option.Trait.FRAMING)).toList();
    return one.only(framing).equals(other.only(framing));
  }

  /**
   * Makes the canvas follow the values, and the values the canvas.
   *
   * @param keepsZoom whether a zoom that no field holds still fits the chart
   */
  void link(Options values, boolean keepsZoom) {
    if (fields.stream().anyMatch(Extent::isReadBy)) {
      canvas.onZoom(
          window -> bar.set(Extent.OPTION.name(), window.map(Extent::toString).stream().toList()));
      canvas.setWindow(values.find(Extent.OPTION));
    } else if (!keepsZoom) {
      canvas.setWindow(Optional.empty());
    }
    fields.stream()
        .filter(option -> option.is(Option.Trait.PICKED))
        .findFirst()
        .ifPresent(
            picked ->
                canvas.onClick(
                    "click: new " + picked.name(),
                    (across, up) -> pick(picked, across + "," + up)));
  }

  private void pick(Option<?> option, String point) {
    if (option.is(Option.Trait.REPEATED)) {
      bar.add(option.name(), point);
    } else {
      bar.set(option.name(), List.of(point));
    }
  }
}
