package org.strumcheck.lab.scene;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.synth.PluckedString;
import org.strumcheck.engine.synth.Timbre;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Signals;

/** Instruments that nobody recorded: more kinds of string, and pipe organs. */
public final class ModelledBanks {
  private static final int LENGTH = 2 * Analysis.RATE;
  private static final int ATTACK = Analysis.samples(NoteBank.ATTACK);

  private ModelledBanks() {}

  public static NoteBank strings(SeededRandom random) {
    NoteBank bank = new NoteBank("modelled", "steel");
    double position = random.between(0.08, 0.3);
    double stiffness = random.ratio(1e-5, 1.5e-4);
    double sustain = random.ratio(2, 9);
    double brightness = random.ratio(500, 4000);
    double pick = random.ratio(0.02, 0.3);
    for (int midi = 36; midi <= 86; midi++) {
      Timbre timbre =
          new Timbre(
              position * random.ratio(0.8, 1.25),
              stiffness * random.ratio(0.5, 2),
              sustain,
              brightness,
              pick);
      PluckedString string = new PluckedString(Analysis.RATE, random.nextLong());
      string.pluck(new Pitch(midi).hertz(Pitch.STANDARD_A4), 0.5, timbre);
      float[] note = new float[LENGTH];
      string.addTo(note, ATTACK, LENGTH - ATTACK);
      bank.add(midi, note);
    }
    return bank;
  }

  /** Steady partials that each take their own time to speak, after a puff of wind. */
  static NoteBank organ(SeededRandom random) {
    NoteBank bank = new NoteBank("modelled", "organ");
    double slope = random.between(0.5, 2);
    double speech = random.ratio(0.006, 0.06);
    double octaves = random.ratio(1, 4);
    double subOctave = random.chance(0.3) ? random.ratio(0.1, 1) : 0;
    for (int midi = 38; midi <= 84; midi += 2) {
      double hertz = new Pitch(midi).hertz(Pitch.STANDARD_A4);
      double seconds = speech * Math.sqrt(200 / hertz);
      float[] note = new float[LENGTH];
      addPipe(note, hertz / 2, subOctave, 2 * seconds);
      for (int n = 1; n <= 24 && n * hertz < 7000; n++) {
        double level = Math.pow(n, -slope) * (Integer.bitCount(n) == 1 ? octaves : 1);
        addPipe(
            note,
            n * hertz * random.around(1, 0.001),
            level * random.ratio(0.4, 2.5),
            seconds * random.ratio(0.4, 2));
      }
      float[] wind = Noises.burst(random.ratio(0.01, 0.06), hertz * random.ratio(2, 8), random);
      Signals.add(note, wind, ATTACK, random.ratio(0.01, 0.3));
      bank.add(midi, note);
    }
    return bank;
  }

  private static void addPipe(float[] note, double hertz, double level, double seconds) {
    double angle = 2 * Math.PI * hertz / Analysis.RATE;
    double twiceCosine = 2 * Math.cos(angle);
    double speaking = 1 - Math.exp(-1 / (seconds * Analysis.RATE));
    double previous = -Math.sin(angle);
    double sine = 0;
    double envelope = 0;
    for (int i = ATTACK; i < note.length; i++) {
      envelope += speaking * (1 - envelope);
      note[i] += (float) (level * envelope * sine);
      double next = twiceCosine * sine - previous;
      previous = sine;
      sine = next;
    }
  }
}
