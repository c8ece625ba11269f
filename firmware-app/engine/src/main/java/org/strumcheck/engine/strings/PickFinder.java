package org.strumcheck.engine.strings;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Pick;

/** Hears strings picked one after another, a quarter of a second or more apart. */
public final class PickFinder {
  /** One attack is noticed in frames up to this far apart. */
  private static final int SAME_ATTACK = Analysis.samples(0.045);

  /** 66 dB below full scale. */
  private static final double QUIETEST = 5e-4;

  /** A tick 29 dB below a note that is still young is that string's own rattle. */
  private static final double RATTLE = 0.035;

  private static final int YOUNG = Analysis.samples(1.5);
  private static final long NONE = Long.MIN_VALUE;

  private final SampleHistory history;
  private final Attacks attacks = new Attacks();
  private final AddedSound added;
  private long attack = NONE;
  private long pick = NONE;
  private double level;
  private long youngUntil;

  public PickFinder(SampleHistory history) {
    this.history = history;
    added = new AddedSound(history);
  }

  /** Call every 10 ms. {@code origin} is the time of position 0. Returns a pick that is ripe. */
  public @Nullable Pick advance(StringSettings settings, double origin) {
    long now = history.end();
    if (attacks.hears(history) && attack == NONE) {
      attack = now - Attacks.LAG;
    }
    if (attack != NONE && now - attack >= SAME_ATTACK) {
      // A finger often lands on the string before it plucks, so the louder attack is the pick.
      double louder = added.attackLevel(attack);
      if (louder
          > (pick == NONE ? Math.max(QUIETEST, now < youngUntil ? RATTLE * level : 0) : level)) {
        pick = attack;
        level = louder;
      }
      attack = NONE;
    }
    if (pick == NONE || now - pick < AddedSound.NEEDED) {
      return null;
    }
    long ripe = pick;
    pick = NONE;
    youngUntil = ripe + YOUNG;
    Double midi = added.pitch(ripe, level, settings.lowestMidi(), settings.a4());
    return new Pick(origin + Analysis.seconds(ripe), midi, level);
  }

  /** Whether something has just been picked, and is not named yet. */
  boolean isWaiting() {
    return pick != NONE || attack != NONE;
  }
}
