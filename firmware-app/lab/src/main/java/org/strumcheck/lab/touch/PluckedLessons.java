package org.strumcheck.lab.touch;

import static org.strumcheck.engine.tone.Touch.PLAIN;
import static org.strumcheck.lab.touch.Workshop.START;

import java.util.List;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.tone.ToneAnalyser;
import org.strumcheck.engine.tone.Touch;
import org.strumcheck.engine.tone.TouchFeatures;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.scene.SeededRandom;

/**
 * Notes and strokes of guitars and basses: plain, muted, buzzing and slapped. The corpus's lightly
 * muted bass notes are not used: they decay like a mellow bass's plain ones, and would teach that.
 */
final class PluckedLessons {
  private static final String MUTED = Technique.PALM_MUTE.name();
  private static final String DEAD = Technique.DEAD.name();
  private static final int RIGS_A_BANK = 130;
  private static final int NOTES_A_RIG = 5;
  private static final int STROKES_A_GUITAR = 300;

  /** Above this, free strings die away as fast as muted ones do lower down. */
  private static final int HIGHEST_MUTED = 74;

  private final Workshop shop;
  private final Lessons lessons;
  private final SeededRandom random;
  private final ToneAnalyser tones = new ToneAnalyser();
  private final TouchFeatures features = new TouchFeatures();

  PluckedLessons(Workshop shop, Lessons lessons) {
    this.shop = shop;
    this.lessons = lessons;
    random = shop.random;
  }

  void make() {
    for (NoteBank bank : shop.banks(bank -> bank.isGuitar() || Workshop.isBass(bank))) {
      for (int i = 0; i < RIGS_A_BANK; i++) {
        madeNotes(bank);
      }
      for (int i = 0; i < STROKES_A_GUITAR && bank.isGuitar(); i++) {
        madeStroke(bank);
      }
    }
    shop.banks(bank -> bank.kind().equals("electric")).forEach(this::slapsOnBrightStrings);
    shop.rows("clips", row -> row.text("label").matches("open|palm-mute"))
        .forEach(this::powerChord);
    shop.rows("clips", row -> row.is("label", "dead-note")).forEach(this::scratch);
    shop.rows("takes", row -> true).forEach(this::take);
  }

  /** A few notes through one rig, so that the later ones have plain ones to be held against. */
  private void madeNotes(NoteBank bank) {
    boolean bass = Workshop.isBass(bank);
    boolean driven = !bass && random.chance(0.15);
    long setup = random.nextLong();
    for (int i = 0; i < NOTES_A_RIG; i++) {
      if (i == 0 || random.chance(0.3)) {
        features.forgetUsual();
      }
      double midi = shop.anyPitch(bank);
      boolean fifth = driven && midi < 55 && random.chance(0.5);
      float[] note = fifth ? shop.chord(bank, midi) : shop.note(bank, midi);
      String label = alter(note, midi, bass, driven);
      int length = lengthOf(note, label);
      float[] audio = Workshop.staged(note);
      ringBefore(audio, shop.note(bank, shop.anyPitch(bank)));
      shop.rig.record(audio, driven, setup, random);
      note(bank.name(), Workshop.heard(audio), shop.onset(), length, midi, bass, label);
    }
  }

  /** A thumb sets more overtones going than a finger does. A guitar's picked notes have them. */
  private void slapsOnBrightStrings(NoteBank guitar) {
    for (int i = 0; i < RIGS_A_BANK / 2; i++) {
      double midi = random.between(26, 55);
      float[] note = shop.note(guitar, midi);
      shop.alter.slap(note, Workshop.hertz(midi));
      String label = Technique.SLAP.name();
      int length = lengthOf(note, label);
      features.forgetUsual();
      note(guitar.name(), recorded(note), shop.onset(), length, midi, true, label);
    }
  }

  private String alter(float[] note, double midi, boolean bass, boolean driven) {
    double hertz = Workshop.hertz(midi);
    double draw = random.nextDouble();
    if (draw < (driven ? 0.35 : 0.16) && midi < HIGHEST_MUTED) {
      shop.alter.damp(note, hertz, random.ratio(55, 260));
      return MUTED;
    }
    if (draw > 0.75 && bass) {
      shop.alter.slap(note, hertz);
      return Technique.SLAP.name();
    }
    if (!driven && (bass ? draw > 0.72 : draw > 0.8)) {
      shop.alter.buzz(note, hertz, bass || random.chance(0.3));
      return Technique.BUZZ.name();
    }
    if (random.chance(0.3)) {
      shop.alter.shorten(note);
    }
    return PLAIN;
  }

  /**
   * How long the note is heard: to the end, to the next note, or until some time after it is
   * stopped.
   */
  private int lengthOf(float[] note, String label) {
    if (random.chance(0.55)) {
      return ToneAnalyser.SPAN;
    }
    int length = Analysis.samples(random.ratio(label.equals(PLAIN) ? 0.08 : 0.13, 0.5));
    if (random.chance(0.5)) {
      shop.alter.stop(note, length);
      length += Analysis.samples(random.ratio(0.02, 0.5));
    }
    return length;
  }

  /** Now and then an earlier sound rings up to the pluck, or on under it. */
  private void ringBefore(float[] audio, float[] earlier) {
    if (random.chance(0.3)) {
      if (random.chance(0.6)) {
        shop.alter.stop(earlier, START - random.nextInt(START / 4));
      } else {
        Signals.fadeOut(earlier, earlier.length / 2);
      }
      Signals.add(audio, earlier, 0, random.ratio(0.08, 0.7));
    }
  }

  private void madeStroke(NoteBank guitar) {
    double root = random.between(38, 53);
    float[] chord = shop.chord(guitar, root);
    boolean driven = random.chance(0.35);
    boolean muted = random.chance(driven ? 0.5 : 0.3);
    boolean dead = muted && random.chance(0.2);
    if (muted) {
      shop.alter.damp(
          chord, Workshop.hertz(root), dead ? random.ratio(300, 1200) : random.ratio(55, 220));
    } else if (!driven && random.chance(0.2)) {
      shop.alter.stop(chord, Analysis.samples(random.between(0.11, 0.22)));
    }
    float[] audio = Workshop.staged(chord);
    ringBefore(audio, shop.chord(guitar, root));
    shop.rig.record(audio, driven, random.nextLong(), random);
    stroke(
        guitar.name(),
        Workshop.heard(audio),
        shop.onset(),
        Analysis.RATE,
        dead ? DEAD : muted ? MUTED : PLAIN);
  }

  /** The listener may take a power chord for a stroke, or for its root alone. */
  private void powerChord(Row clip) {
    String label = clip.is("label", "open") ? PLAIN : MUTED;
    for (int i = 0; i < 16; i++) {
      SampleHistory history = recorded(shop.played(clip, random.between(-3, 3)));
      stroke(clip.text("source"), history, shop.onset(), Analysis.RATE, label);
      features.forgetUsual();
      int length = Analysis.samples(random.between(0.2, 0.5));
      note(
          clip.text("source"), history, shop.onset(), length, random.between(36, 52), false, label);
    }
  }

  private void scratch(Row clip) {
    SampleHistory history = recorded(shop.played(clip, random.between(-2, 2)));
    stroke(clip.text("source"), history, shop.onset(), Analysis.RATE, DEAD);
  }

  /** Takes have no labels for touch. Nearly all their playing is plain, and all is taken to be. */
  private void take(Row take) {
    SampleHistory history = Workshop.heard(shop.corpus.audio(take));
    boolean melody = take.is("mode", "melody");
    List<Row> labels = shop.corpus.labels(take, melody ? "notes" : "strokes");
    // Klangio's labels come after the attack.
    double early = take.is("source", "klangio") ? 0.025 : 0;
    features.forgetUsual();
    for (int i = 0; i + 1 < labels.size(); i++) {
      Row label = labels.get(i);
      int start = Analysis.samples(Math.max(0, label.number("time") - early));
      int gap = Analysis.samples(labels.get(i + 1).number("time") - label.number("time"));
      if (start + ToneAnalyser.SPAN > history.end()) {
        break;
      } else if (melody) {
        // The listener follows a note some way into its release.
        double seconds = label.number("seconds") + random.between(0, 0.12);
        int length = Math.min(gap, Analysis.samples(seconds));
        note(take.text("source"), history, start, length, label.number("midi"), false, PLAIN);
      } else {
        stroke(take.text("source"), history, start, gap, PLAIN);
      }
    }
  }

  private SampleHistory recorded(float[] sound) {
    float[] audio = Workshop.staged(sound);
    shop.rig.record(audio, false, random.nextLong(), random);
    return Workshop.heard(audio);
  }

  private void note(
      String from,
      SampleHistory history,
      long start,
      int length,
      double midi,
      boolean bass,
      String label) {
    long end = start + Math.min(length, ToneAnalyser.SPAN);
    double hertz = Workshop.hertz(midi);
    double toneDb = tones.toneDb(history, start, end, hertz, Instrument.GUITAR);
    double[] values = features.note(history, start, end, hertz, bass, toneDb);
    lessons.add(Touch.NOTE, from, values, label);
    if (values != null && label.equals(PLAIN)) {
      features.takeAsUsual();
    }
  }

  /** At the first look, and when it is decided. */
  private void stroke(String from, SampleHistory history, long start, int gap, String label) {
    for (double seconds : List.of(random.between(0.1, 0.17), random.between(0.17, 0.28))) {
      Span span = new Span(start, start, start + Math.min(gap, Analysis.samples(seconds)));
      lessons.add(Touch.STROKE, from, features.stroke(history, span), label);
    }
  }
}
