package org.strumcheck.pedal.drill.lead;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.PitchReading;
import org.strumcheck.engine.music.Pitch;

/** The last seconds of pitch, each note measured from where it was picked. */
final class PitchTrace {
  private static final double STEP_SECONDS = 0.04;

  /** A longer silence ends the note, and is drawn no longer than this. */
  private static final int LONGEST_GAP = 4;

  /** In semitones from one reading to the next: no finger bends so fast. */
  private static final double LEAP = 1.5;

  /** A reading nearer to the pick than this still holds some of the note before. */
  private static final double ATTACK_SECONDS = 0.04;

  private final List<PitchReading> note = new ArrayList<>();
  private final List<@Nullable Integer> points = new ArrayList<>();
  private double picked = Double.NaN;

  void add(PitchReading reading) {
    if (!note.isEmpty()) {
      PitchReading last = note.get(note.size() - 1);
      long gap = Math.round((reading.time() - last.time()) / STEP_SECONDS);
      if (gap < 0 || gap > LONGEST_GAP || Math.abs(reading.midi() - last.midi()) > LEAP) {
        note.clear();
        points.addAll(Collections.nCopies((int) Math.max(1, Math.min(gap, LONGEST_GAP)), null));
      }
    }
    if (note.isEmpty()) {
      picked = reading.midi();
    }
    note.add(reading);
    points.add(centsOf(reading));
    note.subList(0, Math.max(0, note.size() - LeadView.TRACE_POINTS)).clear();
    points.subList(0, Math.max(0, points.size() - LeadView.TRACE_POINTS)).clear();
  }

  /** A pick is told of late, so the readings since then are measured again. */
  void pickedAt(double time) {
    if (note.isEmpty() || note.get(0).time() > time) {
      return;
    }
    List<PitchReading> since =
        note.stream().filter(reading -> reading.time() > time + ATTACK_SECONDS).toList();
    points.subList(Math.max(0, points.size() - since.size()), points.size()).clear();
    points.add(null);
    note.clear();
    since.forEach(this::add);
  }

  /** The pitch at which the latest note was picked. */
  @Nullable Pitch picked() {
    return Double.isNaN(picked) ? null : new Pitch((int) Math.round(picked));
  }

  int centsOf(PitchReading reading) {
    return (int) Math.round(100 * (reading.midi() - picked));
  }

  List<@Nullable Integer> points() {
    int first = Math.max(0, points.size() - LeadView.TRACE_POINTS);
    return Collections.unmodifiableList(new ArrayList<>(points.subList(first, points.size())));
  }
}
