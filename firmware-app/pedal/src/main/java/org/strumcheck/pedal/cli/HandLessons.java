package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.strumcheck.engine.Adaptation;
import org.strumcheck.engine.Demonstration;
import org.strumcheck.engine.DirectionEngine;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.RegisterOffsets;
import org.strumcheck.pedal.audio.file.AudioFile;

/** Learns players' hands from recordings of alternating strokes, each recording once. */
final class HandLessons {
  private static final int BLOCK_SAMPLES = 4096;

  private final int channel;
  private final BiConsumer<Path, String> remarks;
  private final Map<Path, Learnt<HandCorrection>> learnt = new HashMap<>();

  /** What came of each lesson goes to {@code remarks}. */
  HandLessons(int channel, BiConsumer<Path, String> remarks) {
    this.channel = channel;
    this.remarks = remarks;
  }

  /** The settings with the hand that a recording shows, if knowing it helps. */
  synchronized ListenerSettings taught(ListenerSettings settings, Path lesson) throws IOException {
    if (settings.instrument() != Instrument.GUITAR
        || settings.directionEngine() != DirectionEngine.LEARNT) {
      throw new IOException("only the default direction engine, on a guitar, can be taught");
    }
    Learnt<HandCorrection> hand = learnt.get(lesson);
    if (hand == null) {
      hand = hear(lesson, settings).learnHand();
      learnt.put(lesson, hand);
      String kept = hand.trial().helped() ? "hand learnt: " : "hand not learnt: ";
      remarks.accept(lesson, kept + hand.trial().sentence());
    }
    return settings.withAdaptation(new Adaptation(hand.correction(), RegisterOffsets.NONE));
  }

  private Demonstration hear(Path lesson, ListenerSettings settings) throws IOException {
    Demonstration shown = new Demonstration(settings.fretboard());
    try (AudioFile audio = AudioFile.openForListening(lesson, channel)) {
      Listener listener =
          new Listener(
              audio.sampleRate(),
              settings,
              event -> {
                if (event instanceof Stroke stroke) {
                  shown.addAlternating(stroke, null);
                }
              });
      float[] block = new float[BLOCK_SAMPLES];
      for (int count = audio.read(block); count > 0; count = audio.read(block)) {
        listener.hear(block, 0, count);
      }
      listener.finish();
    } catch (IOException e) {
      throw new IOException("cannot teach from " + lesson + ": " + e.getMessage(), e);
    }
    return shown;
  }
}
