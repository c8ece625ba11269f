package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/** Chords as someone played them: the audio, and when each chord was held. */
@SuppressWarnings("ArrayRecordComponent") // Audio is too large to copy, and is never compared.
record Rendition(String name, float[] audio, List<Held> chords) {
  private static final double LEAD_SECONDS = 0.5;
  private static final double STOPPING_SECONDS = 0.03;

  record Held(String chord, double from, double to) {}

  /** A take, from its first labelled chord to its last. */
  static Rendition of(Corpus corpus, Row take) {
    List<Row> labels = corpus.labels(take, "chords");
    // A strum begins a little before the beat that its chord is labelled at.
    double start = Math.max(0, labels.get(0).number("time") - 0.15);
    double end = labels.get(labels.size() - 1).number("end");
    float[] played =
        Arrays.copyOfRange(corpus.audio(take), Analysis.samples(start), Analysis.samples(end));
    Signals.fadeOut(played, Analysis.samples(STOPPING_SECONDS));
    double shift = LEAD_SECONDS - start;
    return staged(
        take.text("file"),
        played,
        labels.stream()
            .map(l -> new Held(l.text("chord"), l.number("time") + shift, l.number("end") + shift))
            .toList());
  }

  /** Single strums in a row, each stopped by the next. Neighbours of one chord are held as one. */
  static Rendition spliced(Corpus corpus, List<Row> strums, double apart) {
    int each = Analysis.samples(apart);
    float[] played = new float[each * strums.size()];
    List<Held> chords = new ArrayList<>();
    for (int i = 0; i < strums.size(); i++) {
      float[] strum = Arrays.copyOf(corpus.audio(strums.get(i)), each);
      Signals.fadeOut(strum, Analysis.samples(STOPPING_SECONDS));
      Signals.add(played, strum, i * each, 1 / Signals.peak(strum));
      String chord = strums.get(i).text("chord");
      double from = LEAD_SECONDS + i * apart;
      boolean again = i > 0 && strums.get(i - 1).is("chord", chord);
      chords.add(
          new Held(chord, again ? chords.remove(chords.size() - 1).from : from, from + apart));
    }
    return staged(strums.get(0).text("guitar"), played, chords);
  }

  private static Rendition staged(String name, float[] played, List<Held> chords) {
    float[] withRest = Arrays.copyOf(played, played.length + Analysis.RATE);
    return new Rendition(name, Signals.staged(withRest, LEAD_SECONDS, new Random(1)), chords);
  }

  List<String> sheet() {
    return chords.stream().map(Held::chord).toList();
  }
}
