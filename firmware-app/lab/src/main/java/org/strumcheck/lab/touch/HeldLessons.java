package org.strumcheck.lab.touch;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.tone.HeldFeatures;
import org.strumcheck.engine.tone.ToneAnalyser;
import org.strumcheck.engine.tone.Touch;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.scene.SeededRandom;

/**
 * Violin and piano notes, as recorded and altered. Pedalled notes of a piano that has no others are
 * not used: they would teach the piano, and not the pedal.
 */
final class HeldLessons {
  private static final int NOTES_A_BANK = 1200;

  private final Workshop shop;
  private final Lessons lessons;
  private final SeededRandom random;
  private final ToneAnalyser tones = new ToneAnalyser();
  private final HeldFeatures bowed = HeldFeatures.ofBowing();
  private final HeldFeatures hammered = HeldFeatures.ofPiano();

  HeldLessons(Workshop shop, Lessons lessons) {
    this.shop = shop;
    this.lessons = lessons;
    random = shop.random;
  }

  void make() {
    for (NoteBank bank : shop.banks(bank -> bank.kind().matches("violin|piano"))) {
      for (int i = 0; i < NOTES_A_BANK; i++) {
        note(bank, bank.kind().equals("violin"), i % 2 == 0);
      }
    }
  }

  private void note(NoteBank bank, boolean violin, boolean altered) {
    double midi = violin ? random.between(55, 96) : random.between(36, 96);
    double hertz = Workshop.hertz(midi);
    float[] note = bank.note(midi, 4, Workshop.LENGTH, random);
    if (altered && violin) {
      shop.alter.scratch(note, hertz);
    } else if (altered) {
      shop.alter.raiseDampers(note);
    }
    Signals.scale(note, 1 / Signals.peak(note));
    float[] audio = Workshop.staged(note);
    shop.rig.record(audio, false, random.nextLong(), random);
    SampleHistory history = Workshop.heard(audio);
    long start = shop.onset() + (violin ? random.nextInt(Analysis.samples(0.03)) : 0);
    long end =
        start
            + (random.chance(0.7) ? ToneAnalyser.SPAN : Analysis.samples(random.ratio(0.13, 0.6)));
    double toneDb =
        tones.toneDb(history, start, end, hertz, violin ? Instrument.VIOLIN : Instrument.PIANO);
    String remark = violin ? Touch.SCRATCHY : Technique.SUSTAIN_PEDAL.name();
    lessons.add(
        violin ? Touch.BOWING : Touch.PEDAL,
        bank.name(),
        (violin ? bowed : hammered).of(history, start, end, hertz, toneDb),
        altered ? remark : Touch.PLAIN);
  }
}
