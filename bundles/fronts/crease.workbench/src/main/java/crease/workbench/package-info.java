/**
 * What a bundle needs to add a pane to the desktop window. Start at {@link crease.workbench.Pane}.
 * This {@link crease.workbench.Content} follows the selection, and does its work in a lane:
 *
 * <pre>{@code
 * record Sizes(JLabel component, Lane lane) implements Content {
 *   public void show(Selection selection) {
 *     component.setText("Counting…");
 *     lane.start(
 *         feedback -> {
 *           String text = selection.box().ranges().size() + " parameters";
 *           feedback.post(() -> component.setText(text));
 *         });
 *   }
 * }
 *
 * // In a component that implements Pane:
 * public Content create(Site site) {
 *   return new Sizes(new JLabel(), site.lane());
 * }
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.workbench;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
