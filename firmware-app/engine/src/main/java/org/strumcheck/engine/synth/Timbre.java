package org.strumcheck.engine.synth;

/**
 * What sets one string and one touch apart from another.
 *
 * @param pluckPosition the distance from the bridge, as a share of the string's length
 * @param stiffness the inharmonicity coefficient B, which stretches the upper partials sharp
 * @param sustainSeconds how long the lowest partials take to fall by 60 dB
 * @param brightnessHertz where the width of the pick or finger starts to soften the partials
 * @param pickNoise the level of the scrape, relative to the note
 */
public record Timbre(
    double pluckPosition,
    double stiffness,
    double sustainSeconds,
    double brightnessHertz,
    double pickNoise) {
  /** Steel strings and a medium pick. */
  public static final Timbre STEEL = new Timbre(0.17, 4e-5, 6, 2200, 0.12);

  public Timbre {
    if (!(pluckPosition > 0 && pluckPosition < 1)) {
      throw new IllegalArgumentException("A pluck lies between 0 and 1, not at " + pluckPosition);
    }
    if (!(stiffness >= 0 && pickNoise >= 0 && sustainSeconds > 0 && brightnessHertz > 0)) {
      throw new IllegalArgumentException("Stiffness, noise, sustain and brightness are positive");
    }
  }
}
