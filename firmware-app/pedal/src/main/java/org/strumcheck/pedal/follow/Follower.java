package org.strumcheck.pedal.follow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Quality;

/**
 * Tracks a player through a song: a Viterbi beam search over its steps, with costs for moving on,
 * skipping and going back. At any step the player may hold another chord than the written one.
 * Costs and scores are natural logarithms of chances.
 */
final class Follower {
  /** How many strokes back the follower may still change its mind. */
  static final int HINDSIGHT = 24;

  private static final double ADVANCE = 1.5;
  private static final double SKIP = 5.5;

  /** Dearer than a skip, so that the chord after next is followed and not blamed. */
  private static final double WRONG_CHORD = 6.5;

  private static final double ANOTHER_WRONG_CHORD = 4;

  /** For each stroke, so that a long wrong chord gives way to a place where it is right. */
  private static final double STILL_WRONG = 0.15;

  /** Dearer than a wrong chord, which may well be one from elsewhere in the song. */
  private static final double BACK = 9;

  private static final double ANYWHERE = 13;

  /** People stop before they start again. */
  private static final double TOP_AFTER_A_PAUSE = 4;

  /** Of taking a wrong chord for a slip in the last one, if it lasted, or the reverse. */
  private static final double AGAINST_ITS_LENGTH = 1.5;

  /** A wrong chord that lasts under this share of the chord before it was only a slip. */
  private static final double SLIP_SHARE = 0.3;

  /** Of a stroke on open strings while the hand changes chord, which happens only in rhythm. */
  private static final double IN_PASSING = 2;

  /** Of a stroke that is no chord at all, and the chance of each note in it. */
  private static final double FUMBLE = 4;

  private static final double FUMBLED_NOTE = 0.3;

  private static final double BEAM = 25;
  private static final int MOST_PATHS = 100;

  static final List<ChordModel> TRIADS =
      Stream.of(Quality.MAJOR, Quality.MINOR)
          .flatMap(
              quality ->
                  IntStream.range(0, StruckNotes.NOTES)
                      .mapToObj(root -> new ChordName(new PitchClass(root), quality)))
          .map(chord -> new ChordModel(chord, Fretboard.STANDARD))
          .toList();

  /** A step of the song, and the chord that is played there; null before any is. */
  private record State(int index, @Nullable ChordModel chord) {}

  /**
   * The likeliest way to a state.
   *
   * @param since when the position was reached
   * @param lastSeconds how long the position before it lasted
   */
  private record Path(
      Position position,
      @Nullable ChordModel chord,
      double score,
      double since,
      double lastSeconds,
      List<Position> before) {
    List<Position> trail() {
      if (chord == null) {
        return List.of();
      }
      List<Position> trail = new ArrayList<>(before);
      trail.add(position);
      return trail.subList(Math.max(0, trail.size() - HINDSIGHT), trail.size());
    }
  }

  private final List<ChordModel> song;

  /** What may be played by mistake: any triad, or a chord from elsewhere in the song. */
  private final List<ChordModel> strays;

  private List<Path> paths;

  /** Waits at a step. Steps with the same chord must share one model. */
  Follower(List<ChordModel> song, int step) {
    this.song = song;
    strays = Stream.concat(TRIADS.stream(), song.stream().distinct()).toList();
    paths = List.of(new Path(new Position(step, false), null, 0, 0, 0, List.of()));
  }

  ChordModel chordAt(int step) {
    return song.get(Math.floorMod(step, song.size()));
  }

  Position position() {
    return paths.get(0).position;
  }

  /** Where the latest strokes now seem to have been played, oldest first. */
  List<Position> trail() {
    return paths.get(0).trail();
  }

  void struck(StruckNotes stroke, Pace pace) {
    Step next = new Step(stroke, pace);
    paths.forEach(next::extend);
    next.jumpFrom(paths.get(0));
    paths = next.survivors();
  }

  /** The search over one stroke. */
  private final class Step {
    private final StruckNotes stroke;
    private final Pace pace;
    private final ChordModel likeliestStray;
    private final Map<ChordModel, Double> fits = new HashMap<>();
    private final Map<State, Path> reached = new LinkedHashMap<>();

    Step(StruckNotes stroke, Pace pace) {
      this.stroke = stroke;
      this.pace = pace;
      likeliestStray = Collections.max(strays, Comparator.comparingDouble(t -> t.fit(stroke)));
    }

    void extend(Path from) {
      ChordModel chord = from.chord;
      if (chord == null) {
        begin(from);
      } else if (from.position.held()) {
        moveOn(from);
      } else {
        recover(from, chord);
      }
    }

    private void begin(Path from) {
      int step = from.position.step();
      hold(from, step, ADVANCE);
      hold(from, step - 1, 2 * ADVANCE);
      hold(from, nextChange(step), SKIP);
      miss(from, step, likeliestStray, WRONG_CHORD);
    }

    private void moveOn(Path from) {
      int step = from.position.step();
      // Nothing tells a chord that is written twice from one that is held, so each strum counts.
      // A last chord is held, though, even if the song starts with it too.
      boolean ends = (step + 1) % song.size() == 0 && song.size() > 1;
      boolean repeated = !ends && chordAt(step + 1).equals(chordAt(step));
      hold(from, step, repeated ? ADVANCE : 0);
      hold(from, step + 1, repeated ? 0 : ADVANCE);
      int change = nextChange(step);
      hold(from, change, ADVANCE);
      hold(from, nextChange(change), SKIP);
      hold(from, step - 1, BACK);
      miss(from, change, likeliestStray, WRONG_CHORD);
    }

    private void recover(Path from, ChordModel wrong) {
      int step = from.position.step();
      boolean slip = pace.time() - from.since < SLIP_SHARE * from.lastSeconds;
      miss(from, step, wrong, STILL_WRONG);
      miss(from, step, likeliestStray, ANOTHER_WRONG_CHORD);
      hold(from, step, ADVANCE);
      hold(from, step - 1, ADVANCE + (slip ? 0 : AGAINST_ITS_LENGTH));
      hold(from, nextChange(step), ADVANCE + (slip ? AGAINST_ITS_LENGTH : 0));
      hold(from, nextChange(nextChange(step)), SKIP);
    }

    /** Only the best path jumps, which keeps the search small in a long song. */
    void jumpFrom(Path from) {
      int step = from.position.step();
      int top = step - step % song.size();
      hold(from, top, pace.afterPause() ? TOP_AFTER_A_PAUSE : BACK);
      for (int there = top; there < top + song.size(); there++) {
        // Of two places that fit alike, the nearer.
        hold(from, there, ANYWHERE + (double) Math.abs(there - step) / song.size());
      }
    }

    private int nextChange(int step) {
      return IntStream.rangeClosed(step + 1, step + song.size())
          .filter(later -> !chordAt(later).equals(chordAt(step)))
          .findFirst()
          .orElse(step + 1);
    }

    private void hold(Path from, int step, double cost) {
      if (step >= 0) {
        reach(from, new Position(step, true), chordAt(step), cost);
      }
    }

    private void miss(Path from, int step, ChordModel wrong, double cost) {
      reach(from, new Position(step, false), wrong, cost);
    }

    private void reach(Path from, Position position, ChordModel chord, double cost) {
      double score = from.score - cost + fits.computeIfAbsent(chord, this::fit);
      State state = new State(position.step() % song.size(), chord);
      Path rival = reached.get(state);
      if (rival != null && rival.score >= score) {
        return;
      }
      boolean stays = from.chord != null && position.equals(from.position);
      double since = stays ? from.since : pace.time();
      double lastSeconds = stays || from.chord == null ? from.lastSeconds : since - from.since;
      reached.put(state, new Path(position, chord, score, since, lastSeconds, from.trail()));
    }

    private double fit(ChordModel chord) {
      double fumbled =
          IntStream.range(0, StruckNotes.NOTES)
              .mapToDouble(note -> ChordModel.agreement(FUMBLED_NOTE, stroke.chance(note)))
              .sum();
      double passing = pace.inRhythm() ? Math.exp(chord.fitWhileLeaving(stroke) - IN_PASSING) : 0;
      return Math.log(Math.exp(chord.fit(stroke)) + Math.exp(fumbled - FUMBLE) + passing);
    }

    List<Path> survivors() {
      List<Path> ranked = new ArrayList<>(reached.values());
      ranked.sort(Comparator.comparingDouble(Path::score).reversed());
      double least = ranked.get(0).score - BEAM;
      return ranked.stream().filter(path -> path.score > least).limit(MOST_PATHS).toList();
    }
  }
}
