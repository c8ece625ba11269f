package org.strumcheck.lab.measure;

import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.pedal.base.Words;

/**
 * Legato in takes that are labelled only as a whole. The level that each note gains is read here
 * from the waveform alone, as a check on the words: a pick stops the string before it sounds it.
 */
final class CycfiLegato {
  private static final List<Technique> LEGATO =
      List.of(Technique.SLIDE, Technique.HAMMER_ON, Technique.PULL_OFF);

  private static final int WINDOW = Analysis.samples(0.012);
  private static final int STOP_FROM = Analysis.samples(0.05);
  private static final int SOUNDS_BY = Analysis.samples(0.03);
  private static final double PICKED_DB = 6;

  private CycfiLegato() {}

  static void measure(Row take, float[] audio, List<Note> notes, Figures figures) {
    String group = "cycfi " + take.text("content");
    for (Note note : notes) {
      for (Technique technique : LEGATO) {
        boolean has = note.techniques().contains(technique);
        figures.share(group + ": notes with " + Words.of(technique), has ? 1 : 0);
      }
      int start = Analysis.samples(note.time());
      if (start >= STOP_FROM && start + 2 * SOUNDS_BY <= audio.length) {
        String kind = LEGATO.stream().anyMatch(note.techniques()::contains) ? "legato" : "other";
        double gain = gainDb(audio, start);
        figures.mean(group + ": " + kind + " notes gain, dB", gain);
        figures.share(group + ": " + kind + " notes that gain 6 dB", gain > PICKED_DB ? 1 : 0);
      }
    }
  }

  private static double gainDb(float[] audio, int start) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int from = start - STOP_FROM; from < start + SOUNDS_BY; from += WINDOW / 6) {
      lowest = Math.min(lowest, Signals.rms(audio, from, WINDOW));
    }
    return 20 * Math.log10(Signals.rms(audio, start + SOUNDS_BY, SOUNDS_BY) / lowest);
  }
}
