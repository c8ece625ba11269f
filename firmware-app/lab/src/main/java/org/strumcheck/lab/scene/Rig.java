package org.strumcheck.lab.scene;

import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Signals;

/**
 * A studio for sounds of up to a second. It is gentler than the scenes', since touch is lost in
 * heavy noise or equalisation, and a seed sets it up the same way for several notes.
 */
public final class Rig {
  static final int REVERB_SIZE = 1 << 15;

  private final Reverb reverb;
  private final Noises noises;

  public Rig(Corpus corpus, SeededRandom random) {
    reverb = new Reverb(Reverb.spaces(corpus.rooms(), random), REVERB_SIZE);
    noises = new Noises(corpus.noises());
  }

  /** Changes dry audio in place, and leaves its peak as it was. */
  public void record(float[] audio, boolean driven, long seed, SeededRandom random) {
    SeededRandom setup = new SeededRandom(seed);
    double peak = Signals.peak(audio);
    if (setup.chance(0.3)) {
      reverb.addTo(audio, setup.between(-26, -4), setup);
    }
    for (int bell = setup.nextInt(4); bell > 0; bell--) {
      Filters.bell(audio, setup.ratio(80, 6000), setup.ratio(0.5, 3), setup.around(0, 4));
    }
    if (setup.chance(0.15)) {
      Filters.highPass(audio, setup.ratio(50, 200));
    }
    if (setup.chance(0.2)) {
      Filters.lowPass(audio, setup.ratio(2000, 7000));
    }
    double room = setup.chance(0.3) ? Signals.gain(setup.between(-65, -35)) : 0;
    double hiss = Signals.gain(setup.between(-100, -50));
    if (driven) {
      Studio.drive(audio, setup);
      // A cabinet booms, and lacks middle.
      Filters.bell(audio, setup.ratio(80, 180), 1, setup.between(0, 16));
      Filters.bell(audio, setup.ratio(400, 1000), 0.7, setup.between(-10, 0));
    }
    Signals.scale(audio, peak / Signals.peak(audio));
    if (room > 0) {
      Signals.add(audio, noises.any(audio.length, random), 0, peak * room);
    }
    Signals.add(audio, random.noise(audio.length), 0, peak * hiss);
  }

  /** What a room or a metronome may put into the input, with a peak of 1. */
  public float[] disturbance(int length, SeededRandom random) {
    float[] sound = noises.any(length, random);
    if (random.chance(0.3)) {
      Signals.scale(sound, 1e-4);
      Noises.addMetronome(sound, 1, random);
    }
    Signals.scale(sound, 1 / Signals.peak(sound));
    return sound;
  }
}
