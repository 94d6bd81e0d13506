package crease.figure;

/**
 * One flat colour of a {@link Legend}. The constants stay apart under the common kinds of colour
 * blindness: the hues are those of Okabe and Ito.
 *
 * @param label markup: between dollar signs, letters are italic and _ and ^ make scripts
 * @param rgb the colour as 0xRRGGBB
 */
public record Shade(String label, int rgb) {
  public static final int BLUE = 0x0072B2;
  public static final int VERMILION = 0xD55E00;
  public static final int GREEN = 0x009E73;
  public static final int ORANGE = 0xE69F00;
  public static final int PURPLE = 0xCC79A7;
  public static final int SKY = 0x56B4E9;
  public static final int YELLOW = 0xF0E442;
  public static final int WHITE = 0xFFFFFF;
  public static final int LIGHT_GREY = 0xE2E2E2;
  public static final int GREY = 0x9C9C9C;
  public static final int DARK_GREY = 0x484848;
  public static final int BLACK = 0x000000;
}
