package org.strumcheck.pedal.drill.lead;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.PitchReading;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** Single notes: bend any note by a chosen step, or play it cleanly. */
public final class Lead implements Drill {
  /** What is practised. */
  enum Exercise {
    BEND,
    CLEAN
  }

  static final Setting<Exercise> EXERCISE = Setting.ofEnum("lead.exercise", Exercise.BEND);
  static final Setting<Integer> FRETS = Setting.ofRange("lead.frets", 2, 1, 3);
  public static final DrillType TYPE =
      new DrillType("lead", "Lead", SettingGroup.of(EXERCISE, FRETS), Lead::new, new LeadScreen())
          .listedAt(60);

  /** A few readings: the guiding lights go out with the note. */
  private static final double GUIDE_SECONDS = 0.15;

  /** Below this the string has not begun to bend. */
  private static final int BENDING_CENTS = 30;

  private final DrillContext context;
  private PitchTrace trace = new PitchTrace();
  private int targetCents;
  private @Nullable NoteMark mark;
  private @Nullable Long toneDb;
  private Set<Led> leds = Set.of();
  private double litUntil;
  private int clean;
  private int judged;

  Lead(DrillContext context) {
    this.context = context;
    targetCents = wantedCents();
  }

  private int wantedCents() {
    Settings settings = context.settings();
    return settings.get(EXERCISE) == Exercise.BEND ? 100 * settings.get(FRETS) : 0;
  }

  @Override
  public void tick() {
    if (targetCents != wantedCents()) {
      startOver();
    }
  }

  private void startOver() {
    targetCents = wantedCents();
    trace = new PitchTrace();
    mark = null;
    toneDb = null;
    leds = Set.of();
    clean = 0;
    judged = 0;
  }

  @Override
  public void heard(Event event) {
    if (event instanceof Motion motion) {
      trace.pickedAt(motion.time());
    } else if (event instanceof PitchReading reading) {
      trace.add(reading);
      guide(trace.centsOf(reading));
    } else if (event instanceof Note note) {
      // An unbent note is not a failed bend: players sound the target first, to hear it.
      if (targetCents == 0) {
        count(NoteMark.ofTone(note, context.settings().get(GuitarAndJudging.INSTRUMENT)));
        toneDb = note.toneDb() == null ? null : Math.round(note.toneDb());
      } else if (note.bend() != null) {
        count(NoteMark.ofBend(note.bend(), targetCents));
      }
    } else if (targetCents == 0 && isThud(event)) {
      count(NoteMark.DEAD);
      toneDb = null;
    }
  }

  /** One dead string can pass for a scratch across several. */
  private static boolean isThud(Event event) {
    return event instanceof DeadString
        || (event instanceof Stroke stroke && stroke.techniques().contains(Technique.DEAD));
  }

  /** While the string is bent, the arrows say which way the pitch must go. */
  private void guide(int cents) {
    if (targetCents > 0 && cents >= BENDING_CENTS) {
      int off = cents - targetCents;
      boolean there = Math.abs(off) <= LeadView.IN_TUNE_CENTS;
      light(Set.of(there ? Led.GREEN : off < 0 ? Led.UP : Led.DOWN), GUIDE_SECONDS);
    }
  }

  private void count(NoteMark given) {
    mark = given;
    judged += given.verdict() == Verdict.UNSURE ? 0 : 1;
    clean += given.verdict() == Verdict.CORRECT ? 1 : 0;
    light(Led.showing(given.verdict(), null), Lights.LIT_SECONDS);
  }

  private void light(Set<Led> lit, double seconds) {
    leds = lit;
    litUntil = context.now() + seconds;
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      context.remember(EXERCISE, targetCents == 0 ? Exercise.BEND : Exercise.CLEAN);
    } else if (targetCents > 0) {
      context.remember(FRETS, context.settings().get(FRETS) % FRETS.choices().size() + 1);
    }
    startOver();
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public LeadView view() {
    Pitch picked = trace.picked();
    String invitation = targetCents == 0 ? "Play single notes" : "Pick, then bend";
    return new LeadView(
        targetCents,
        picked == null ? null : picked.toString(),
        picked == null || targetCents == 0 ? null : picked.plus(targetCents / 100).toString(),
        trace.points(),
        mark == null ? null : mark.verdict(),
        mark == null ? invitation : mark.sentence(),
        toneDb,
        clean,
        judged);
  }

  @Override
  public Set<Led> leds() {
    return context.now() < litUntil ? leds : Set.of();
  }

  @Override
  public Feet feet() {
    return targetCents == 0 ? Feet.taps("Bend", "Reset") : Feet.taps("Clean", "Step");
  }
}
