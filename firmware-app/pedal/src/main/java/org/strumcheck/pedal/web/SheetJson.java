package org.strumcheck.pedal.web;

import java.util.List;
import org.strumcheck.pedal.song.ChordPro;
import org.strumcheck.pedal.song.Reading;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.song.SongSheet;
import org.strumcheck.pedal.song.Transposer;

/**
 * A song in every form that the library's page needs.
 *
 * @param text its chords as a progression
 * @param song its stored form
 * @param easiestCapo the fret that gives the easiest shapes
 */
record SheetJson(
    String name,
    String text,
    List<String> notes,
    List<Other> otherReadings,
    String song,
    String chordPro,
    SongJson sheet,
    int easiestCapo) {

  record Other(Reading reading, String offer) {}

  static SheetJson of(Song song) {
    return of(new SongSheet(song, List.of(), List.of()));
  }

  static SheetJson of(SongSheet read) {
    Song song = read.song();
    return new SheetJson(
        song.title(),
        song.progression().toString(),
        read.notes(),
        read.others().stream().map(reading -> new Other(reading, reading.offer())).toList(),
        song.toString(),
        ChordPro.of(song),
        SongJson.of(song),
        Transposer.easiestCapo(song).fret());
  }
}
