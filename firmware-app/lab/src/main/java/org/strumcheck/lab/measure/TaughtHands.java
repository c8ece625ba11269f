package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.strumcheck.engine.Adaptation;
import org.strumcheck.engine.Demonstration;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.RegisterOffsets;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/**
 * Direction before and after teaching. Each take is judged after a lesson that is put together from
 * the same player's other takes, with down and up strokes in turn.
 */
final class TaughtHands {
  /** As in the pedal's guided minute. */
  private static final int LESSON_STROKES = 40;

  private static final int PAIRS_FROM_A_TAKE = 7;
  private static final int LESSONS_FOR_A_TAKE = 3;

  /** The strokes that were found, by their true direction. */
  private record Heard(Row take, List<Stroke> downs, List<Stroke> ups) {}

  private TaughtHands() {}

  static void measure(Subject subject, Figures figures) {
    Map<String, List<Heard>> players = new TreeMap<>();
    for (Row take : subject.rows("takes")) {
      boolean labelled =
          subject.corpus().labels(take, "strokes").stream().anyMatch(l -> l.is("direction", "up"));
      if (labelled && !take.is("mode", "melody")) {
        players
            .computeIfAbsent(Strumming.group(subject, take), group -> new ArrayList<>())
            .add(hear(subject, take, ListenerSettings.DEFAULTS));
      }
    }
    players.forEach((group, takes) -> compare(subject, group, takes, figures));
  }

  private static void compare(Subject subject, String group, List<Heard> takes, Figures figures) {
    Random random = new Random(1);
    for (Heard untaught : takes) {
      List<Heard> others = new ArrayList<>(takes);
      others.remove(untaught);
      for (int lesson = 0; lesson < LESSONS_FOR_A_TAKE && !others.isEmpty(); lesson++) {
        Collections.shuffle(others, random);
        Learnt<HandCorrection> hand = lesson(others, random).learnHand();
        Adaptation learnt = new Adaptation(hand.correction(), RegisterOffsets.NONE);
        Heard taught =
            hand.trial().helped()
                ? hear(subject, untaught.take, ListenerSettings.DEFAULTS.withAdaptation(learnt))
                : untaught;
        figures.share(group + "lessons kept", hand.trial().helped() ? 1 : 0);
        mark(untaught, group + "untaught, ", figures);
        mark(taught, group + "taught, ", figures);
      }
    }
  }

  private static Demonstration lesson(List<Heard> takes, Random random) {
    Demonstration shown = new Demonstration(Fretboard.STANDARD);
    int second = 0;
    for (Heard take : takes) {
      int pairs = Math.min(take.downs.size(), take.ups.size());
      int first = random.nextInt(Math.max(1, pairs - PAIRS_FROM_A_TAKE));
      for (int i = first;
          i < Math.min(pairs, first + PAIRS_FROM_A_TAKE) && second < LESSON_STROKES;
          i++) {
        shown.addAlternating(at(second++, take.downs.get(i)), null);
        shown.addAlternating(at(second++, take.ups.get(i)), null);
      }
    }
    return shown;
  }

  private static Stroke at(double time, Stroke stroke) {
    Motion moved =
        new Motion(time, stroke.motion().direction(), stroke.motion().confidence(), time);
    return new Stroke(
        moved, stroke.sweep(), null, null, null, time, Set.of(), null, stroke.hearing());
  }

  private static void mark(Heard heard, String name, Figures figures) {
    mark(heard.downs, Direction.DOWN, name + "down", figures);
    mark(heard.ups, Direction.UP, name + "up", figures);
  }

  private static void mark(List<Stroke> strokes, Direction truth, String name, Figures figures) {
    strokes.forEach(stroke -> figures.share(name, stroke.motion().direction() == truth ? 1 : 0));
  }

  private static Heard hear(Subject subject, Row take, ListenerSettings settings) {
    float[] audio = Signals.staged(subject.corpus().audio(take), 0, new Random(1));
    List<Stroke> unmatched = new ArrayList<>(subject.strokes(audio, settings, null));
    Heard heard = new Heard(take, new ArrayList<>(), new ArrayList<>());
    for (Row label : subject.corpus().labels(take, "strokes")) {
      Optional<Stroke> stroke = Strumming.claim(unmatched, label.number("time"));
      if (!label.is("direction", "")) {
        stroke.ifPresent((label.is("direction", "down") ? heard.downs : heard.ups)::add);
      }
    }
    return heard;
  }
}
