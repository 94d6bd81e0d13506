package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.cover.Atlas;
import crease.options.Option;
import crease.options.Options;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What {@code cover --claim} asks for: one claim, or an atlas.
 *
 * @param claim the name of the one, or chaos
 * @param options those of its search
 * @param stable for an atlas, the options of the search for stable cycles
 */
record ChosenClaims(String claim, ProofOptions options, Optional<ProofOptions> stable) {
  /**
   * Reads the options that are not the command's own.
   *
   * @throws BadInputException if a claim is unknown, or an option belongs to none that is chosen
   */
  static ChosenClaims of(Claims claims, Options given) {
    String text = String.join(",", given.texts(CoverFiles.CLAIM));
    if (!text.contains(",")) {
      Claim claim = claims.chosen(given);
      return new ChosenClaims(claim.name(), claims.optionsOf(claim, given), Optional.empty());
    }
    List<Claim> named =
        Stream.of(text.split(",", -1)).map(String::strip).sorted().map(claims::named).toList();
    if (!named.stream().map(Claim::name).toList().equals(Atlas.CLAIMS)) {
      throw new BadInputException(
          "--claim takes one claim, or chaos,stable for an atlas, not " + Names.quote(text));
    }
    Claim chaos = named.get(0);
    Claim stable = named.get(1);
    List<Option<?>> ofStableAlone =
        stable.options().stream().filter(option -> !declares(chaos, option)).toList();
    return new ChosenClaims(
        chaos.name(),
        claims.optionsOf(chaos, given.without(ofStableAlone)),
        Optional.of(claims.optionsOf(stable, given.only(stable.options()))));
  }

  private static boolean declares(Claim claim, Option<?> option) {
    return claim.options().stream().map(Option::name).anyMatch(option.name()::equals);
  }
}
