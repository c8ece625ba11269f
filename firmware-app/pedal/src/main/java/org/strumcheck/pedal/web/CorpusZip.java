package org.strumcheck.pedal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.pedal.audio.file.WavWriter;
import org.strumcheck.pedal.store.TakeAudio;
import org.strumcheck.pedal.store.TakeAudioStore;

/** The owner's taught audio as a small corpus: one recording for each shape with its mistakes. */
public final class CorpusZip {
  /** Each take fades in and out, so that the joins are not heard as strokes. */
  private static final double FADE_IN_SECONDS = 0.15;

  private static final double FADE_OUT_SECONDS = 0.05;

  private static final String README =
      """
      Strumcheck owner's takes, format 1

      Chords and deliberate mistakes, recorded while teaching a Strumcheck pedal.
      The frets are those that the player was asked for; nobody has checked them.
      Strokes that the pedal heard as another chord were refused, and are not here.
      The times of strokes and notes are model-labelled.

      To measure:  bin/lab measure THIS.zip mistakes
      To train:    put this zip in CORPUS/owners/, then bin/lab train CORPUS
      """;

  private final ZipOutputStream zip;

  private CorpusZip(ZipOutputStream zip) {
    this.zip = zip;
  }

  /** Holds one shape's audio in memory at a time, and leaves the stream open. */
  public static void write(TakeAudioStore store, OutputStream out) throws IOException {
    CorpusZip corpus = new CorpusZip(new ZipOutputStream(out));
    StringBuilder takes =
        new StringBuilder("file\tsource\tinput\tmode\tcontent\ttrain\ttuning\tcapo\n");
    int number = 0;
    for (TakeAudioStore.Group group : store.groups()) {
      String name = "takes/owner-" + ++number + "-" + group.target();
      List<TakeAudio> played = store.takes(group);
      corpus.addAudio(name, played);
      corpus.addLabels(name, played);
      takes.append(
          "%s.wav\towner\tpedal\tchords\tmistakes\tyes\t%s\t%s\n"
              .formatted(name, group.fretboard().tuning(), group.fretboard().capo().fret()));
    }
    corpus.add("takes.tsv", takes);
    corpus.add("notes.tsv", "file\tinstrument\tkind\tmidi\tstring\ttechnique\ttrain\n");
    corpus.add("README.txt", README);
    corpus.zip.finish();
  }

  private void addAudio(String name, List<TakeAudio> takes) throws IOException {
    zip.putNextEntry(new ZipEntry(name + ".wav"));
    long samples = takes.stream().mapToLong(take -> take.samples().length).sum();
    zip.write(WavWriter.header(TakeAudio.RATE, samples));
    for (TakeAudio take : takes) {
      zip.write(WavWriter.samples(faded(take.samples())));
    }
  }

  private static float[] faded(float[] samples) {
    float[] faded = new float[samples.length];
    for (int i = 0; i < faded.length; i++) {
      double gain = Math.min(i / FADE_IN_SECONDS, (faded.length - i) / FADE_OUT_SECONDS);
      faded[i] = (float) (samples[i] * Math.min(1, gain / TakeAudio.RATE));
    }
    return faded;
  }

  /** The direction is left empty, since the player was not asked for one. */
  private void addLabels(String name, List<TakeAudio> takes) throws IOException {
    StringBuilder strokes = new StringBuilder("time\tdirection\tchord\tfrets\ttarget\n");
    StringBuilder notes = new StringBuilder("time\tseconds\tmidi\tstring\ttechnique\n");
    double start = 0;
    for (TakeAudio take : takes) {
      double time = start + TakeAudio.LEAD_SECONDS;
      start += take.seconds();
      strokes.append(row("%.3f\t\t%s\t%s\t%s", time, chord(take), take.played(), take.target()));
      List<Integer> strings = take.played().soundingStrings();
      for (int i = 0; i < strings.size(); i++) {
        int string = strings.get(take.stringGap() < 0 ? strings.size() - 1 - i : i);
        double onset = Math.min(start, time + i * Math.abs(take.stringGap()));
        int midi = take.fretboard().pitch(string, take.played().fret(string)).midi();
        notes.append(row("%.3f\t%.3f\t%d\t%d\t", onset, start - onset, midi, string));
      }
    }
    add(name + ".strokes.tsv", strokes);
    add(name + ".notes.tsv", notes);
  }

  private static String chord(TakeAudio take) {
    return ChordLibrary.nameOf(take.played(), take.fretboard())
        .filter(name -> take.played().equals(take.target()))
        .map(ChordName::toString)
        .orElse("");
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private static String row(String format, Object... cells) {
    return String.format(Locale.ROOT, format, cells) + '\n';
  }

  private void add(String name, CharSequence text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.toString().getBytes(UTF_8));
  }
}
