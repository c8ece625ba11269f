package org.strumcheck.lab.note;

import java.util.HashMap;
import java.util.Map;
import org.strumcheck.lab.scene.Scene;
import org.strumcheck.lab.scene.TrueNote;

/** Says which of the listener's guesses are a scene's single notes. Times are in seconds. */
final class AnswerKey {
  private static final double NEAR = 0.06;

  /** Semitones. Labels are whole notes, and real strings are a little out of tune. */
  private static final double SAME_NOTE = 0.65;

  /** Notes that start this near to each other are a double stop or a chord, and so a stroke. */
  private static final double TOGETHER = 0.05;

  private final Scene scene;

  /** How far from each note its best guess so far was. */
  private final Map<TrueNote, Double> claimed = new HashMap<>();

  AnswerKey(Scene scene) {
    this.scene = scene;
  }

  /** Whether a note starts by itself at this time and pitch, and no earlier guess was nearer. */
  boolean claims(double time, double midi) {
    for (TrueNote note : scene.notes()) {
      double away = Math.abs(note.start() - time);
      if (note.struck()
          && away <= claimed.getOrDefault(note, NEAR)
          && Math.abs(note.midi() - midi) < SAME_NOTE
          && isAlone(note)) {
        claimed.put(note, away);
        return true;
      }
    }
    return false;
  }

  private boolean isAlone(TrueNote note) {
    long together =
        scene.notes().stream()
            .filter(other -> other.struck() && Math.abs(other.start() - note.start()) < TOGETHER)
            .count();
    // In a real take only the notes' times are known, and its gestures are guessed from them.
    boolean swept =
        scene.labels() == Scene.Labels.EXACT
            && scene.gestures().stream().anyMatch(hand -> hand.isStroke() && hand.plays(note));
    return together == 1 && !swept;
  }
}
