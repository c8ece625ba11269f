package org.strumcheck.pedal;

import org.strumcheck.pedal.audio.live.AudioSink;
import org.strumcheck.pedal.base.Heartbeat;

/** Shows the watchdog the time spent in analysis, and not the time spent waiting for samples. */
record WatchedSink(AudioSink sink, Heartbeat heartbeat) implements AudioSink {
  @Override
  public void begin(int sampleRate) {
    heartbeat.during(() -> sink.begin(sampleRate));
  }

  @Override
  public void hear(float[] block, int offset, int count) {
    heartbeat.during(() -> sink.hear(block, offset, count));
  }

  @Override
  public void samplesLost(long count) {
    heartbeat.during(() -> sink.samplesLost(count));
  }

  @Override
  public void end() {
    heartbeat.during(sink::end);
  }
}
