package crease.proof.corollary;

import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that names a cycle as the command {@code cycles} does. It is asked only about maps
 * whose pieces have no names of their own, and only for the name of a cycle that is already proved.
 */
@ProviderType
public interface CycleSpeller {
  /**
   * The word of a cycle of a piecewise-linear map, if one is found at these points.
   *
   * @param points in their order, and near enough to the cycle's to lie in the same pieces
   * @throws crease.base.BadInputException if the map has too many pieces
   */
  Optional<String> spell(MapFamily family, ParameterBox point, List<List<Rational>> points);
}
