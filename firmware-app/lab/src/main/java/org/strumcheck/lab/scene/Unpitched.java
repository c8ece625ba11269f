package org.strumcheck.lab.scene;

import java.util.List;
import java.util.function.Predicate;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Sample;

/** Recordings of a guitar that play no note: dead strings, and squeaks and releases of the hand. */
record Unpitched(List<Sample> deadNotes, List<Sample> handling) {
  static final Unpitched NONE = new Unpitched(List.of(), List.of());

  static Unpitched load(Corpus corpus, Predicate<Row> usable) {
    return new Unpitched(clips(corpus, usable, "dead-note"), clips(corpus, usable, "handling"));
  }

  private static List<Sample> clips(Corpus corpus, Predicate<Row> usable, String label) {
    return corpus.rows("clips").stream()
        .filter(
            usable.and(clip -> clip.is("label", label) && !clip.text("source").startsWith("bass")))
        .map(clip -> new Sample(corpus.audio(clip)))
        .toList();
  }
}
