package org.strumcheck.lab.measure;

import static org.strumcheck.lab.corpus.Signals.LEAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.strumcheck.engine.Focus;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Pick;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.pedal.drill.chord.PickedStrings;
import org.strumcheck.pedal.drill.chord.StringMark;
import org.strumcheck.pedal.drill.chord.StringMark.Kind;

/** Shapes picked string by string, assembled from real notes and real dead notes that ring on. */
final class StringChecks {
  /** The rules were chosen on these guitars and on the archtop's dead notes, and on no others. */
  private static final Set<String> SHAPED_THE_RULES =
      Set.of("archtop", "black-di", "nylon-freepats", "steel-iowa", "steel-allan");

  private static final int CHORDS = 28;
  private static final int RING = Analysis.samples(2);
  private static final double DEAD_SHARE = 0.14;
  private static final double WRONG_SHARE = 0.14;

  private StringChecks() {}

  static void measure(Subject subject, Figures figures) {
    for (NoteBank bank : subject.guitars()) {
      boolean seen = SHAPED_THE_RULES.contains(NoteBank.instrumentOf(bank.name()));
      List<float[]> dead =
          subject.corpus().rows("clips").stream()
              .filter(clip -> isDeadString(clip) && isArchtop(clip) == seen)
              .map(subject.corpus()::audio)
              .toList();
      Random random = new Random(bank.name().hashCode());
      List<Shape> shapes = TypicalMistakes.targets();
      String group = seen ? "strings, guitars seen: " : "strings, guitars left out: ";
      for (int chord = 0; chord < CHORDS && !dead.isEmpty(); chord++) {
        check(subject, figures, group, bank, dead, shapes.get(chord % shapes.size()), random);
      }
    }
  }

  private static boolean isDeadString(Row clip) {
    return clip.is("label", "dead-note") && !clip.text("source").startsWith("bass");
  }

  private static boolean isArchtop(Row clip) {
    return clip.text("source").startsWith("archtop");
  }

  private static void check(
      Subject subject,
      Figures figures,
      String group,
      NoteBank bank,
      List<float[]> dead,
      Shape shape,
      Random random) {
    List<StringMark> truth = new ArrayList<>();
    double pace = random.nextDouble(0.45, 1);
    float[] mix = new float[Analysis.samples(pace * shape.soundingStrings().size() + 1.5)];
    for (int string : shape.soundingStrings()) {
      StringMark played = choose(string, shape.fret(string), random);
      Integer wrong = played.fret();
      int midi =
          Fretboard.STANDARD.pitch(string, wrong == null ? shape.fret(string) : wrong).midi();
      boolean thud = played.kind() == Kind.DEAD;
      float[] sound =
          thud
              ? dead.get(random.nextInt(dead.size())).clone()
              : bank.note(midi + random.nextDouble(-0.1, 0.1), 0, RING, random);
      Signals.fadeOut(sound, sound.length / 5);
      double decibels = thud ? random.nextDouble(-14, -2) : random.nextDouble(-4, 4);
      int at = Analysis.samples(pace * truth.size() + random.nextDouble(0.08));
      Signals.add(mix, sound, at, Signals.gain(decibels) / Signals.peak(sound));
      truth.add(played);
    }
    PickedStrings strings = new PickedStrings(shape, Fretboard.STANDARD);
    List<Pick> picks = new ArrayList<>();
    subject.hear(
        Signals.staged(mix, LEAD, random),
        ListenerSettings.DEFAULTS,
        Focus.PICKING,
        (event, now) -> {
          strings.heard(event);
          if (event instanceof Pick pick) {
            picks.add(pick);
          }
        });
    for (int place = 0; place < truth.size(); place++) {
      StringMark meant = truth.get(place);
      StringMark marked = strings.marks().get(place);
      String story = bank.name() + " " + shape + " " + meant + " as " + marked + " from " + picks;
      figures.count(group + "marked right", marked.equals(meant), story);
      figures.share(group + meant.kind() + " marked right", marked.equals(meant) ? 1 : 0);
    }
  }

  private static StringMark choose(int string, int fret, Random random) {
    double chance = random.nextDouble();
    if (chance < DEAD_SHARE) {
      return new StringMark(string, Kind.DEAD, null);
    }
    if (chance < DEAD_SHARE + WRONG_SHARE) {
      List<Integer> slips = fret == 0 ? List.of(1, 2) : List.of(0, fret - 1, fret + 1);
      return new StringMark(string, Kind.WRONG_FRET, slips.get(random.nextInt(slips.size())));
    }
    return new StringMark(string, Kind.RINGING, null);
  }
}
