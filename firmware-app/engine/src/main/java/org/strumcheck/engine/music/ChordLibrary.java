package org.strumcheck.engine.music;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The usual open, barre and power voicings, in all twelve keys.
 *
 * <p>The tables hold grips, not names. A grip is a voicing of whatever it spells on the fretboard
 * at hand, so capos and lowered tunings need no tables of their own.
 */
public final class ChordLibrary {
  /** Each entry is frets:fingers, from the low E string. The usual grip of a chord comes first. */
  private static final String OPEN_GRIPS =
      """
      x32010:032010 xx0232:000132 022100:023100 320003:210003 320033:210034 x02220:001230
      x02210:002310 xx0231:000231 022000:023000 x32013:032014 022003:012003
      x32310:032410 xx0212:000213 020100:020100 022130:023140 320001:320001 x02020:002030
      x02223:001112 x21202:021304 x02010:002010 x02013:002014 xx0211:000211 020000:020000
      022030:012030 022033:012034 x20202:010203 x32000:032000 xx0222:000111 021100:031200
      xx3210:003210 320002:320001 x02120:002130 x02200:001200 xx0230:000130 x30033:010034
      x02230:001230 xx0233:000134 022200:023400 x33011:034011 3x0013:300014 330013:230014
      x32030:021030 x32033:021034 320203:310204 x02420:001420 022102:023104 x32210:042310
      xx0202:000102 022120:023140 320000:210000 x02222:001111 x02212:002314 xx0201:000201
      022020:012030 x02030:002030 xx0213:000214 020200:020300 020102:020103 022002:012003
      022xxx:012000 02xxxx:010000 x022xx:001200 x02xxx:001000 xx023x:000130 xx02xx:000100
      332010:342010 032010:032010 x22010:023010 200232:100243 2x0232:100243 x00232:000132
      x20003:010003 x20033:010034 302210:402310 3x2210:402310 002220:001230 002210:002310
      x33211:034211 000xxx:000000 000232:000132 000231:000231 000212:000213
      """;

  /** Grips without open strings, written at their lowest place on the neck. */
  private static final String MOVABLE_GRIPS =
      """
      133211:134211 x13331:012341 x1333x:013330 xx3211:003211 xx321x:003210 xx1343:001243
      133111:134111 x13321:013421 xx3111:003111 xx1342:001342 x43121:043121
      133xxx:134000 13xxxx:130000 x133xx:013400 x13xxx:013000 xx134x:001340 xx13xx:001300
      131211:131211 x13131:013141 x3231x:032410 xx1323:001324 131111:131111 x13121:013121
      xx1322:001423 1x111x:203330 x13231:013241 1x221x:103420 132211:142311 xx1333:001333
      xx4321:004321 133311:123411 x13341:012341 x13311:013411 xx1341:001341 xx3213:003214
      x13333:013333 2x132x:201430 2x122x:201340 x3x231:030241 131311:131411 x13141:013141
      x2122x:021340 x21222:021333 x1232x:012430 xx1242:001243 xx1212:001324 x2313x:023140
      x1212x:013240 2x221x:203410 xx3221:004231 x3211x:032110 x3133x:021340 x2132x:021430
      x13221:014231 x21122:021134 x2123x:021340 x2121x:021310 1x122x:102340 x11111:011111
      111111:111111 1x123x:102340 x13133:012134 111xxx:111000
      """;

  private static final int HIGHEST_POSITION = 12;
  private static final Map<Shape, Voicing> GRIPS = grips();

  private ChordLibrary() {}

  /**
   * The usual ways to play a chord, easiest first. Where no known grip spells it, as in many open
   * tunings, playable shapes are searched for. Empty if six strings and four fingers cannot do it.
   */
  public static List<Voicing> voicings(ChordName chord, Fretboard fretboard) {
    List<Voicing> known =
        GRIPS.values().stream().filter(grip -> voices(grip.shape(), chord, fretboard)).toList();
    if (!known.isEmpty() && known.get(0).shape().highestFret() <= 4) {
      return known;
    }
    if (!known.isEmpty() && keepsStandardIntervals(fretboard.tuning())) {
      return known;
    }
    List<Voicing> all = new ArrayList<>(known);
    VoicingSearch.find(chord, fretboard).stream()
        .map(ChordLibrary::fingering)
        .filter(found -> !known.contains(found))
        .forEach(all::add);
    all.sort(Comparator.comparingInt(voicing -> Math.max(4, voicing.shape().highestFret())));
    return List.copyOf(all);
  }

  /** The voicing to draw for a target: a shape itself, or the easiest way to play a name. */
  public static Optional<Voicing> usualVoicing(Target target, Fretboard fretboard) {
    return target instanceof Shape shape
        ? Optional.of(fingering(shape))
        : voicings((ChordName) target, fretboard).stream().findFirst();
  }

  /** The chord that a target sounds as, if it has a name. */
  public static Optional<ChordName> nameOf(Target target, Fretboard fretboard) {
    return target instanceof Shape shape
        ? ChordName.of(fretboard.pitches(shape))
        : Optional.of((ChordName) target);
  }

  /** Any shape with fingers: the usual ones if the library knows it. */
  public static Voicing fingering(Shape shape) {
    Voicing known = GRIPS.get(shape);
    return known == null ? Voicing.fingered(shape) : known;
  }

  /** Every grip in the library, open ones first. */
  public static List<Shape> shapes() {
    return List.copyOf(GRIPS.keySet());
  }

  static boolean voices(Shape shape, ChordName chord, Fretboard fretboard) {
    // This runs on the whole library, and most grips fail at their first note.
    for (int string = Shape.STRINGS; string >= 1; string--) {
      if (shape.sounds(string)
          && !chord.contains(fretboard.pitch(string, shape.fret(string)).pitchClass())) {
        return false;
      }
    }
    List<Pitch> pitches = fretboard.pitches(shape);
    return Collections.min(pitches).pitchClass().equals(chord.bass()) && chord.isSpeltBy(pitches);
  }

  private static boolean keepsStandardIntervals(Tuning tuning) {
    return Shape.LOW_TO_HIGH.stream()
            .map(string -> tuning.open(string).midi() - Tuning.STANDARD.open(string).midi())
            .distinct()
            .count()
        == 1;
  }

  private static Map<Shape, Voicing> grips() {
    Map<Shape, Voicing> grips = new LinkedHashMap<>();
    read(OPEN_GRIPS).forEach(grip -> grips.put(grip.shape(), grip));
    List<Voicing> movable = read(MOVABLE_GRIPS);
    for (int frets = 0; frets < HIGHEST_POSITION; frets++) {
      for (Voicing grip : movable) {
        Shape moved = grip.shape().movedUp(frets);
        grips.putIfAbsent(moved, new Voicing(moved, grip.fingers()));
      }
    }
    return grips;
  }

  private static List<Voicing> read(String table) {
    List<Voicing> grips = new ArrayList<>();
    for (String entry : table.strip().split("\\s+", -1)) {
      List<Integer> fingers = entry.substring(7).chars().mapToObj(digit -> digit - '0').toList();
      grips.add(new Voicing(Shape.parse(entry.substring(0, 6)), fingers));
    }
    return grips;
  }
}
