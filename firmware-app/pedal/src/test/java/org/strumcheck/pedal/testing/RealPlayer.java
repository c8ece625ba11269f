package org.strumcheck.pedal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.audio.file.Recording;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.song.ProgressionView;
import org.strumcheck.pedal.drill.strum.StrumView;

/**
 * A learner made of real recordings, who plays what the pedal shows, through the real listener and
 * on the rig's clock. Each strum is real; their order and timing are assembled.
 */
public final class RealPlayer {
  public static final InputStatus LISTENING =
      new InputStatus(
          InputStatus.State.LISTENING, "USB", "", false, 48_000, 1, 1, -20, false, false, 0);

  private static final int RATE = 44_100;
  private static final int BLOCK = RATE / 50;
  private static final int TAKES = 5;

  /** A learner's pace: 37 changes in a minute. */
  private static final double CHORD_SECONDS = 1.6;

  private final DrillRig rig;
  private final Path corpus = Path.of(System.getenv("STRUMCHECK_CORPUS"));
  private final Map<String, float[]> recordings = new HashMap<>();
  private final Listener listener;
  private float[] sounding = new float[0];
  private int at;
  private int strums;
  private long samples;
  private Target target;
  private Integer cursor;

  public RealPlayer(DrillRig rig) {
    this.rig = rig;
    rig.input = LISTENING;
    listener = new Listener(RATE, rig.after(0).listening(), rig.session::heard);
    listener.sendPitchReadings(true);
    rig.session.audio().restart(RATE);
  }

  public double seconds() {
    return (double) samples / RATE;
  }

  /** Plays until the pedal shows something, which must come within so many seconds. */
  public View playUntil(Predicate<View> shown, double patience) throws IOException {
    double limit = seconds() + patience;
    Deque<Integer> untuned = new ArrayDeque<>(List.of(40, 45, 50, 55, 59, 64));
    View view = rig.session.view();
    while (!shown.test(view)) {
      assertThat(seconds()).as("still at %s", view.content()).isLessThan(limit);
      boolean free = at >= Math.max(sounding.length, CHORD_SECONDS * RATE);
      if (view.content() instanceof StrumView pattern) {
        Integer due = pattern.cursor();
        if (due != null
            && due >= 0
            && !due.equals(cursor)
            && pattern.cells().get(due).stroke() != '-') {
          strum(pattern.chord());
        }
        cursor = due;
      } else if (free && view.drill().equals("tuner") && !untuned.isEmpty()) {
        play("notes/steel-allan/" + untuned.remove() + "-normal-1.flac");
      } else if (free && view.content() instanceof ProgressionView song && isHeldOver(song)) {
        strum(song.coming().get(0));
      } else if (free && view.target() != null) {
        strum(view.target().toString());
      }
      view = step();
    }
    return view;
  }

  /** A song that ends on its first chord has that chord in hand when it starts again. */
  private static boolean isHeldOver(ProgressionView song) {
    return song.playing() != null && song.playing().name().equals(song.chord().name());
  }

  private void strum(String chord) throws IOException {
    play("chords/liege-dry-1/" + chord + "-" + (strums++ % TAKES + 1) + ".flac");
  }

  private void play(String name) throws IOException {
    if (!recordings.containsKey(name)) {
      Recording recording = AudioFile.readAll(corpus.resolve(name));
      assertThat(recording.sampleRate()).isEqualTo(RATE);
      recordings.put(name, fromItsAttack(recording.samples()));
    }
    sounding = recordings.get(name);
    at = 0;
  }

  /** It also fades out, as under a hand, since a cut would click. */
  private static float[] fromItsAttack(float[] whole) {
    double peak =
        IntStream.range(0, whole.length).mapToDouble(i -> Math.abs(whole[i])).max().orElseThrow();
    int attack =
        IntStream.range(0, whole.length)
            .filter(i -> Math.abs(whole[i]) > peak / 10)
            .findFirst()
            .orElseThrow();
    float[] cut = Arrays.copyOfRange(whole, Math.max(0, attack - BLOCK / 2), whole.length);
    int fade = RATE / 10;
    for (int i = 0; i < fade; i++) {
      cut[cut.length - 1 - i] *= (float) i / fade;
    }
    return cut;
  }

  private View step() {
    float[] block = new float[BLOCK];
    if (at < sounding.length) {
      System.arraycopy(sounding, at, block, 0, Math.min(BLOCK, sounding.length - at));
    }
    at += BLOCK;
    samples += BLOCK;
    View view = rig.after((double) BLOCK / RATE);
    listener.configure(view.listening());
    listener.focusOn(view.content().focus());
    if (!Objects.equals(view.target(), target)) {
      target = view.target();
      listener.setTarget(target);
    }
    rig.session.audio().pass(block, 0, BLOCK);
    listener.hear(block, 0, BLOCK);
    return view;
  }
}
