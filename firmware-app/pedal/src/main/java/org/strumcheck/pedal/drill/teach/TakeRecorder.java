package org.strumcheck.pedal.drill.teach;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Levels;
import org.strumcheck.engine.dsp.Resampler;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.TakeAudio;

/** Keeps the audio of taught takes, while the player agrees to that and there is room. */
final class TakeRecorder {
  static final Setting<Boolean> AGREED =
      Setting.oneOf("teach.keepAudio", false, List.of(false, true), String::valueOf);

  /** A take that is still ringing. */
  private record Take(
      Fretboard fretboard, Shape target, Shape played, Stroke stroke, long stream) {}

  private final DrillContext context;
  private @Nullable RecentInput input;
  private @Nullable Take ringing;

  TakeRecorder(DrillContext context) {
    this.context = context;
  }

  boolean isRecording() {
    return input != null && !context.taught().audio().isFull();
  }

  void tick() {
    if (context.settings().get(AGREED) != (input != null)) {
      input = input == null ? new RecentInput() : null;
      context.audio().tap(input);
    }
    if (ringing != null
        && context.audio().time().heard() > ringing.stroke.time() + TakeAudio.MOST_SECONDS) {
      finish();
    }
  }

  void begin(Fretboard fretboard, Shape target, Shape played, Stroke stroke) {
    ringing = new Take(fretboard, target, played, stroke, context.audio().time().stream());
  }

  /** Ends the take with what has been heard of it. */
  void finish() {
    finishAt(context.audio().time().heard());
  }

  /** Ends the take at a time in the stream, such as the next stroke's. */
  void finishAt(double end) {
    Take take = ringing;
    ringing = null;
    StreamTime time = context.audio().time();
    if (take == null || input == null || take.stream != time.stream()) {
      return;
    }
    // Read at this rate, a guitar tuned to another A4 has the pitches that its labels name.
    int rate =
        (int)
            Math.round(
                time.sampleRate()
                    * Pitch.STANDARD_A4
                    / context.settings().get(GuitarAndJudging.A4));
    long from = Math.round(take.stroke.time() * time.sampleRate() - TakeAudio.LEAD_SECONDS * rate);
    long until =
        Math.min(
            Math.round(end * time.sampleRate()), from + (long) (TakeAudio.MOST_SECONDS * rate));
    input
        .between(from, until)
        .ifPresent(samples -> keep(take, Resampler.convert(samples, rate, TakeAudio.RATE)));
  }

  private void keep(Take take, float[] samples) {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = Levels.clamp(samples[i], -1, 1);
    }
    Double speed = take.stroke.sweep().notesPerSecond();
    double gap = speed == null ? 0 : 1 / speed;
    boolean up = take.stroke.motion().direction() == Direction.UP;
    context
        .taught()
        .audio()
        .add(new TakeAudio(take.fretboard, take.target, take.played, up ? -gap : gap, samples));
  }
}
