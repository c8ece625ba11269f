package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;

/**
 * Would a short guided calibration help a new player? Sixteen strokes each way from one take move
 * the boundary between down and up to midway between their mean log-odds, and the player's other
 * takes are judged with and without that.
 */
final class DirectionBoundary {
  private static final int STROKES_EACH_WAY = 16;

  private record Heard(double downOdds, boolean down) {}

  private DirectionBoundary() {}

  static void measure(Subject subject, Figures figures) {
    Map<String, List<List<Heard>>> players = new TreeMap<>();
    for (Row take : subject.rows("takes")) {
      List<Heard> heard = take.is("mode", "chords") ? hear(subject, take) : List.of();
      if (!heard.isEmpty()) {
        players.computeIfAbsent(Strumming.group(subject, take), g -> new ArrayList<>()).add(heard);
      }
    }
    players.forEach((group, takes) -> compare(group, takes, figures));
  }

  private static void compare(String group, List<List<Heard>> takes, Figures figures) {
    for (int guide = 0; guide < takes.size(); guide++) {
      double boundary = (meanOdds(takes.get(guide), true) + meanOdds(takes.get(guide), false)) / 2;
      for (int other = 0; other < takes.size(); other++) {
        for (Heard stroke : other == guide ? List.<Heard>of() : takes.get(other)) {
          String kind = group + (stroke.down ? "down" : "up");
          figures.share(kind + " uncalibrated", (stroke.downOdds > 0) == stroke.down ? 1 : 0);
          figures.share(kind + " calibrated", (stroke.downOdds > boundary) == stroke.down ? 1 : 0);
        }
      }
    }
  }

  private static double meanOdds(List<Heard> take, boolean down) {
    return take.stream()
        .filter(stroke -> stroke.down == down)
        .limit(STROKES_EACH_WAY)
        .mapToDouble(Heard::downOdds)
        .average()
        .orElse(0);
  }

  private static List<Heard> hear(Subject subject, Row take) {
    float[] audio = Signals.staged(subject.corpus().audio(take), 0, new Random(1));
    List<Stroke> unmatched = new ArrayList<>(subject.strokes(audio, null));
    List<Heard> heard = new ArrayList<>();
    for (Row label : subject.corpus().labels(take, "strokes")) {
      Strumming.claim(unmatched, label.number("time"))
          .filter(stroke -> !label.is("direction", ""))
          .ifPresent(
              s -> heard.add(new Heard(downOdds(s.motion()), label.is("direction", "down"))));
    }
    return heard;
  }

  private static double downOdds(Motion motion) {
    double odds = Math.log(motion.confidence() / (1 - motion.confidence()));
    return motion.direction() == Direction.UNSURE
        ? 0
        : motion.direction() == Direction.DOWN ? odds : -odds;
  }
}
