package org.strumcheck.pedal.jam;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.file.WavWriter;
import org.strumcheck.pedal.audio.timing.Sound;

/** The bars that have been recorded for a form. Immutable, so any thread may read it. */
public final class Loop {
  /** A take, and how far to shift it. */
  record Source(Take take, int semitones) {}

  private record Place(Part part, int slot) {}

  private final Form form;
  private final int sampleRate;
  private final Map<Place, Take> takes;

  /** An empty loop. Throws, with a sentence for the player, if the form is too long. */
  public Loop(Form form, int sampleRate) {
    this(form, sampleRate, Map.of());
    form.requireRoom(sampleRate);
  }

  private Loop(Form form, int sampleRate, Map<Place, Take> takes) {
    this.form = form;
    this.sampleRate = sampleRate;
    this.takes = takes;
  }

  public Form form() {
    return form;
  }

  public int sampleRate() {
    return sampleRate;
  }

  public boolean isEmpty() {
    return takes.isEmpty();
  }

  /** How many bars of the form a part can play. */
  public int filled(Part part) {
    return (int) IntStream.range(0, form.bars()).filter(bar -> source(part, bar) != null).count();
  }

  /** Samples from the first bar line to another. Each is rounded afresh, so nothing drifts. */
  long barLine(int bar) {
    return Math.round(bar * form.barSeconds() * sampleRate);
  }

  Loop with(Part part, int bar, Take take) {
    Map<Place, Take> changed = new HashMap<>(takes);
    changed.put(new Place(part, form.slot(bar, sampleRate)), take);
    return new Loop(form, sampleRate, changed);
  }

  /** The bar's own take, or else the one that needs the least shift. Null if none will do. */
  @Nullable Source source(Part part, int bar) {
    int slot = form.slot(bar, sampleRate);
    Source best = null;
    for (int back = 0; back < form.bars(); back++) {
      int other = Math.floorMod(slot - back, form.bars());
      Take take = takes.get(new Place(part, other));
      OptionalInt shift = take == null ? OptionalInt.empty() : form.shift(other, slot);
      if (take != null
          && shift.isPresent()
          && (best == null || Math.abs(shift.getAsInt()) < Math.abs(best.semitones()))) {
        best = new Source(take, shift.getAsInt());
      }
    }
    return best;
  }

  /** Once round with both parts, as a WAV whose end leads back into its start. */
  public void writeWav(OutputStream out) throws IOException {
    Backing backing = new Backing();
    Sound sound = new Limiter(backing);
    out.write(WavWriter.header(sampleRate, barLine(form.bars())));
    backing.add(wholeBar(0));
    for (int bar = 0; bar < form.bars(); bar++) {
      backing.add(wholeBar(bar + 1));
      float[] block = new float[(int) (barLine(bar + 1) - barLine(bar))];
      sound.addTo(block, barLine(bar), sampleRate);
      out.write(WavWriter.samples(block));
    }
  }

  private Backing.Bar wholeBar(int bar) {
    Map<Part, Take> parts = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      Source source = source(part, bar);
      if (source != null) {
        parts.put(part, source.take().shifted(source.semitones(), sampleRate));
      }
    }
    return new Backing.Bar(barLine(bar), barLine(bar + 1), parts);
  }
}
