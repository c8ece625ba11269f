package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.beat.Meter;
import org.strumcheck.pedal.drill.beat.TapTempo;
import org.strumcheck.pedal.drill.strum.StrumPattern;
import org.strumcheck.pedal.song.Song;

/**
 * A song's tempo, meter and pattern, as far as the pedal can play them.
 *
 * @param written whether the song gives its tempo
 * @param notes what had to be assumed, for the player
 */
record Rhythm(
    int tempo, boolean written, Meter meter, @Nullable StrumPattern pattern, List<String> notes) {
  private static final int USUAL_TEMPO = 80;

  static Rhythm of(Song song) {
    List<String> notes = new ArrayList<>();
    if (!song.barsGiven()) {
      notes.add("Where the sheet gives no bars, each chord gets one bar.");
    }
    Integer tempo = song.tempo();
    if (tempo == null) {
      notes.add("It gives no tempo, so 100% is " + USUAL_TEMPO + " bpm.");
    }
    Meter meter = meterOf(song, notes);
    StrumPattern pattern = patternOf(song, meter, notes);
    return new Rhythm(
        tempo == null ? USUAL_TEMPO : tempo,
        tempo != null,
        pattern != null ? pattern.meter() : meter != null ? meter : Meter.FOUR_FOUR,
        pattern,
        List.copyOf(notes));
  }

  private static @Nullable Meter meterOf(Song song, List<String> notes) {
    String text = song.meter();
    try {
      return text == null ? null : Meter.parse(text.replace(" ", ""));
    } catch (IllegalArgumentException e) {
      notes.add(e.getMessage() + ", so it is left out.");
      return null;
    }
  }

  private static @Nullable StrumPattern patternOf(
      Song song, @Nullable Meter meter, List<String> notes) {
    String text = song.pattern();
    if (text == null) {
      return null;
    }
    try {
      StrumPattern pattern =
          StrumPattern.parse(meter == null || text.contains("/") ? text : meter + " " + text);
      if (meter == null || pattern.meter() == meter) {
        return pattern;
      }
      notes.add("The pattern is left out: it is in " + pattern.meter() + ", not " + meter + ".");
    } catch (IllegalArgumentException e) {
      notes.add("The pattern is left out. " + e.getMessage() + ".");
    }
    return null;
  }

  int tempoAt(int percent) {
    long scaled = Math.round(tempo * percent / 100.0);
    return (int) Math.max(TapTempo.SLOWEST, Math.min(TapTempo.FASTEST, scaled));
  }

  boolean swung() {
    return pattern != null && pattern.swung();
  }
}
