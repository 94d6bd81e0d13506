package crease.itests.framework;

import static crease.itests.framework.InputDriver.ask;
import static org.assertj.core.api.Assertions.assertThat;

import crease.base.Defaults;
import crease.figure.Selection;
import crease.workbench.Content;
import crease.workbench.Lane;
import crease.workbench.Pane;
import crease.workbench.Site;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The configured defaults, in the real window. */
class WindowDefaultsTest {
  @RegisterExtension final Felix felix = new Felix();
  @RegisterExtension final ScreenDriver screen = new ScreenDriver(felix);

  @AfterEach
  void forget() throws IOException {
    configuration().delete();
  }

  /** The paper's point needs more than two steps on the left. */
  @Test
  void aBudgetHoldsWhileItsFieldIsEmpty() throws Exception {
    screen.openWith("proof");
    screen.choose("method", "induced");
    screen.awaitText("pane:proof", "Chaos is proved");

    screen.click("limits");
    configuration().update(FrameworkUtil.asDictionary(Map.of("max-p", 2)));
    screen.awaitText("pane:proof", "Undecided");
    assertThat(
            ask(
                () ->
                    ScreenDriver.named("field:max-p")
                        .orElseThrow()
                        .getClientProperty("JTextField.placeholderText")))
        .isEqualTo("2");

    screen.enter("max-p", "15");
    screen.awaitText("pane:proof", "Chaos is proved");
    screen.enter("max-p", "");
    screen.awaitText("pane:proof", "Undecided");
    assertThat(screen.selection().optionWords()).containsExactly("--method", "induced");
  }

  @Test
  void aPaneIsGivenTheConfiguredThreads() throws Exception {
    felix.register(Pane.class, new WorkerCounter());
    screen.openWith("census");
    for (int count : new int[] {3, 5}) {
      configuration().update(FrameworkUtil.asDictionary(Map.of(Defaults.THREADS, count)));
      felix.gogo("select tauR=" + count);
      screen.awaitText("pane:census", count + " threads");
    }
  }

  /** Counts its workers. A pool starts a thread for each task until it is full. */
  private static final class WorkerCounter implements Pane, Content {
    private Site site;
    private Lane lane;
    private JLabel label;

    @Override
    public String name() {
      return "census";
    }

    @Override
    public String title() {
      return "Census";
    }

    @Override
    public String description() {
      return "Counts threads";
    }

    @Override
    public Content create(Site given) {
      site = given;
      lane = site.lane();
      label = new JLabel();
      return this;
    }

    @Override
    public JComponent component() {
      return label;
    }

    @Override
    public void show(Selection selection) {
      lane.start(
          feedback -> {
            Set<Thread> seen = new HashSet<>();
            site.workers()
                .map(IntStream.range(0, 20).iterator(), n -> Thread.currentThread(), seen::add);
            feedback.post(() -> label.setText(seen.size() + " threads"));
          });
    }
  }

  private Configuration configuration() throws IOException {
    return felix.service(ConfigurationAdmin.class).getConfiguration(Defaults.PID, "?");
  }
}
