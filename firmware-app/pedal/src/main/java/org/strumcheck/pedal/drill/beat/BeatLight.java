package org.strumcheck.pedal.drill.beat;

/** When the light that shows the beat is on. */
public final class BeatLight {
  /** Half a tick of the drill, and the way in through the interface. */
  private static final double LEAD_SECONDS = 0.015;

  private static final double BEAT_SECONDS = 0.08;
  private static final double FIRST_BEAT_SECONDS = 0.18;

  private BeatLight() {}

  /** The time to look at, for a light that is seen as the click is heard. */
  public static double ahead(double now) {
    return now + LEAD_SECONDS;
  }

  public static boolean isLit(double intoBar, double beatSeconds) {
    return intoBar >= 0 && (intoBar < FIRST_BEAT_SECONDS || intoBar % beatSeconds < BEAT_SECONDS);
  }
}
