package org.strumcheck.engine.music;

/** The fret that a capo clamps; 0 is no capo. */
public record Capo(int fret) {
  public static final int HIGHEST = 12;
  public static final Capo NONE = new Capo(0);

  public Capo {
    if (fret < 0 || fret > HIGHEST) {
      throw new IllegalArgumentException("A capo sits at fret 0 to " + HIGHEST + ", not " + fret);
    }
  }
}
