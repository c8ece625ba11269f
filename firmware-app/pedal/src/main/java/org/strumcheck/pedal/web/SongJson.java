package org.strumcheck.pedal.web;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.pedal.song.Place;
import org.strumcheck.pedal.song.Song;

/** A song as the page draws it. */
record SongJson(
    String title,
    @Nullable String key,
    @Nullable Integer capo,
    @Nullable Integer tempo,
    @Nullable String meter,
    @Nullable String pattern,
    boolean barsGiven,
    List<Section> sections) {

  record Section(String name, List<Line> lines) {}

  record Line(boolean barred, List<Piece> pieces) {}

  record Piece(@Nullable Chord chord, String lyric) {}

  /** Its place among the written chords, its step and its bar all count from 0. */
  record Chord(String name, int place, int step, int bar, boolean startsBar) {}

  static SongJson of(Song song) {
    Iterator<Place> places = song.places().iterator();
    int count = 0;
    List<Section> sections = new ArrayList<>();
    for (var section : song.sections()) {
      List<Line> lines = new ArrayList<>();
      for (var line : section.lines()) {
        List<Piece> pieces = new ArrayList<>();
        for (var piece : line.pieces()) {
          Chord chord = null;
          if (piece.chord() != null) {
            Place at = places.next();
            chord =
                new Chord(at.chord().fullName(), count++, at.step(), at.bar(), piece.startsBar());
          }
          pieces.add(new Piece(chord, piece.lyric()));
        }
        lines.add(new Line(line.barred(), pieces));
      }
      sections.add(new Section(section.name(), lines));
    }
    Capo capo = song.capo();
    return new SongJson(
        song.title(),
        song.key(),
        capo == null ? null : capo.fret(),
        song.tempo(),
        song.meter(),
        song.pattern(),
        song.barsGiven(),
        sections);
  }
}
