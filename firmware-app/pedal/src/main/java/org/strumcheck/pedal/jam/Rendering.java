package org.strumcheck.pedal.jam;

import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.pedal.audio.timing.BarCounter;
import org.strumcheck.pedal.audio.timing.Sound;

/** A jam with a recording for its player. Bar 1 starts at the first sample. */
public final class Rendering {
  /** About the live input's 5 ms, so that a bar's parts are chosen at the same moment. */
  public static final int BLOCK_SAMPLES = 256;

  /** What the pedal needs with a latency of 0. */
  private static final double LEAD_SECONDS = 0.35;

  private final Looper looper;
  private final Listener listener;
  private final BarCounter counter;
  private final Sound sound;
  private long position;

  public Rendering(Loop loop, ListenerSettings settings, double levelDb) {
    looper = new Looper(loop, 0, LEAD_SECONDS, Runnable::run);
    looper.setLevel(levelDb);
    listener = new Listener(loop.sampleRate(), settings, looper::heard);
    counter = new BarCounter(listener, looper::heard);
    counter.follow(looper.lines());
    sound = new Limiter(looper.sound());
  }

  /** Hears up to {@link #BLOCK_SAMPLES}, and returns as many samples of accompaniment. */
  public float[] answer(float[] block, int count) {
    int rate = looper.loop().sampleRate();
    looper.tape().pass(block, 0, count, position, rate);
    listener.hear(block, 0, count);
    counter.follow(looper.lines());
    float[] answer = new float[count];
    sound.addTo(answer, position, rate);
    position += count;
    return answer;
  }

  public Loop loop() {
    return looper.loop();
  }
}
