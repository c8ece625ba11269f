package org.strumcheck.lab.touch;

import static org.strumcheck.lab.touch.Workshop.LENGTH;
import static org.strumcheck.lab.touch.Workshop.START;

import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.DcBlocker;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.tone.Thuds;
import org.strumcheck.engine.tone.Touch;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.scene.SeededRandom;

/** Dead strings, and all else that thuds: fingers, short notes, muted chords and the room. */
final class ThudLessons {
  private static final int COPIES_A_CLIP = 10;
  private static final int MADE_A_BANK = 70;

  /** Later than other examples, to leave room for a note before it. */
  private static final int AT = 2 * START;

  private static final int NEAR = Analysis.samples(0.06);
  private static final int NOWHERE = -Analysis.RATE;

  private final Workshop shop;
  private final Lessons lessons;
  private final SeededRandom random;

  ThudLessons(Workshop shop, Lessons lessons) {
    this.shop = shop;
    this.lessons = lessons;
    random = shop.random;
  }

  void make() {
    for (Row clip : shop.rows("clips", row -> row.text("label").matches("dead-note|handling"))) {
      List<NoteBank> own = shop.banks(bank -> bank.name().equals(clip.text("source")));
      boolean dead = clip.is("label", "dead-note");
      for (int i = 0; i < COPIES_A_CLIP && !own.isEmpty(); i++) {
        double decibels = dead ? random.between(-10, 2) : random.between(-28, -10);
        scene(own.get(0), shop.played(clip, random.between(-3, 3)), decibels, dead);
        if (dead && i % 3 == 0) {
          faint(own.get(0), shop.played(clip, random.between(-3, 3)));
        }
      }
    }
    for (NoteBank bank : shop.banks(bank -> bank.isGuitar() || Workshop.isBass(bank))) {
      for (int i = 0; i < MADE_A_BANK; i++) {
        made(bank);
      }
    }
    for (Row take : shop.rows("takes", row -> !row.is("mode", "chords"))) {
      listen(take.text("source"), shop.corpus.audio(take), false, NOWHERE);
    }
  }

  private void made(NoteBank bank) {
    double midi = shop.anyPitch(bank);
    float[] dead = shop.note(bank, midi);
    shop.alter.damp(dead, Workshop.hertz(midi), random.ratio(250, 2000));
    Signals.scale(dead, 1 / Signals.peak(dead));
    scene(bank, dead, random.between(-10, 2), true);
    faint(bank, dead);

    float[] muted = bank.isGuitar() && midi < 53 ? shop.chord(bank, midi) : shop.note(bank, midi);
    shop.alter.damp(muted, Workshop.hertz(midi), random.ratio(40, 130));
    scene(bank, muted, random.between(-8, 2), false);

    float[] staccato = shop.note(bank, shop.anyPitch(bank));
    shop.alter.stop(staccato, Analysis.samples(random.between(0.06, 0.14)));
    scene(bank, staccato, random.between(-8, 2), false);

    for (int i = 0; i < 2; i++) {
      scene(bank, shop.note(bank, shop.anyPitch(bank)), random.between(-14, 2), false);
      scene(bank, shop.rig.disturbance(LENGTH, random), random.between(-25, 0), false);
    }
  }

  /**
   * A finger that lands on a damped string sounds like a pluck of it, and differs only in level.
   */
  private void faint(NoteBank bank, float[] thud) {
    scene(bank, thud, random.between(-28, -14), false);
  }

  /** A sound at a level against the playing: out of silence, after a note, or over one. */
  private void scene(NoteBank bank, float[] sound, double decibels, boolean dead) {
    float[] audio = new float[AT + LENGTH * 2 / 3];
    if (random.chance(0.6)) {
      float[] earlier = bank.note(shop.anyPitch(bank), 2, audio.length, random);
      if (random.chance(0.5)) {
        shop.alter.stop(earlier, AT - random.nextInt(START));
      }
      Signals.add(audio, earlier, 0, 1 / Signals.peak(earlier));
    }
    Signals.add(audio, sound, AT, Signals.gain(decibels));
    shop.rig.record(audio, false, random.nextLong(), random);
    Signals.scale(audio, Signals.gain(random.between(-20, -2)));
    listen(bank.name(), audio, Workshop.isBass(bank), dead ? AT : NOWHERE);
  }

  /** The first moments are passed over, since the start of the audio is a leap too. */
  private void listen(String from, float[] audio, boolean bass, int deadAt) {
    Thuds thuds =
        new Thuds(
            (start, features) -> {
              boolean dead = Math.abs(start - deadAt) < NEAR;
              if (dead || (start > NEAR && deadAt == NOWHERE)) {
                lessons.add(Touch.THUD, from, features, dead ? Technique.DEAD.name() : Touch.PLAIN);
              }
            });
    SampleHistory history = new SampleHistory(Analysis.RATE);
    DcBlocker blocker = new DcBlocker();
    for (float sample : audio) {
      history.add(blocker.next(sample));
      if (history.end() % Thuds.HOP == 0) {
        thuds.advance(history, bass ? Instrument.BASS : Instrument.GUITAR);
      }
    }
  }
}
