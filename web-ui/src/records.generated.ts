// The pedal's records as JSON. Do not edit: PageTypesTest rewrites this file with
//   mvn -pl firmware-app/pedal -am test -Dtest=PageTypesTest \
//     -Dsurefire.failIfNoSpecifiedTests=false -Dsnapshots=update

import type { Heard } from "./heard";

export interface Adapted {
  part: "hand" | "guitar";
  trial: Trial;
  stale: boolean;
}

export interface Advice {
  finding: string;
  remedy: string;
  brief: string;
}

export interface AudioUsage {
  takes: number;
  mostTakes: number;
  bytes: number;
}

export interface BarMark {
  chord: Verdict;
  timing?: "good" | "early" | "late" | "uneven" | "missed";
  direction?: boolean;
}

export interface CalibrationView {
  stage: "ready" | "listening" | "play-along" | "done" | "failed";
  done: number;
  clicks: number;
  latencyMillis: number;
  sentence: string;
}

export interface ChangeCountFlaw {
  chord: string;
  sentence: string;
  times: number;
}

export interface ChangesView {
  first: string;
  second: string;
  playing?: ChordCheckView;
  chord: ChordCheckView;
  soundsAs?: string;
  phase: "ready" | "running" | "done";
  secondsLeft: number;
  changes: number;
  clean: number;
  flaws: ChangeCountFlaw[];
  best: number;
  bestCleanOnly: boolean;
}

export interface ChordCheckView {
  name: string;
  diagram?: Diagram;
  direction?: Direction;
  confidence?: number;
  sweep?: Sweep;
  verdict?: Verdict;
  doubt?: Doubt;
  sentence?: string;
  heard?: string;
  clean: number;
  judged: number;
  advice?: Advice;
  tip?: Advice;
}

export interface DiagnosticsReport {
  computer: HealthReport;
  input: InputStatus;
  hardware: boolean;
  appliance: boolean;
}

export interface Diagram {
  shape: string;
  frets: (number | null)[];
  fingers: number[];
  strings: string[];
  firstFret: number;
  fretCount: number;
  faults: Fault[];
  mirrored: boolean;
}

export type Direction = "down" | "up" | "unsure";

export type Doubt = "clipping" | "lost-samples" | "too-quiet" | "out-of-tune" | "unclear";

export type DrillView =
  | CalibrationView
  | ChangesView
  | ChordCheckView
  | ExampleView
  | FreePlayView
  | GuidedMinuteView
  | JamView
  | LeadView
  | LessonView
  | MenuView
  | NetworkView
  | ProgressionView
  | StringCheckView
  | StrumView
  | TeachingView
  | TodayView
  | TunerView
  | WeakSpotsView
  | WiringView;

export interface ExampleView {
  name: string;
  silent: boolean;
}

export interface Fault {
  string: number;
  kind: "muted" | "extra" | "wrong-fret";
  fret?: number;
}

export interface Feet {
  left: FeetLabel;
  right: FeetLabel;
}

export interface FeetLabel {
  tap: string;
  hold: string;
}

export interface Finding {
  name: string;
  grade: "pass" | "warn" | "fail" | "skip";
  detail: string;
  advice?: string;
}

export interface FreePlayView {
  mode: Mode;
  name?: string;
  direction?: Direction;
  cents?: number;
  techniques: Technique[];
  toneDb?: number;
  bowing?: "good" | "fair" | "poor";
  experimental: boolean;
}

export interface Guide {
  title: string;
  goal: string;
  done: number;
  wanted: number;
  counted: boolean;
}

export interface GuidedMinuteOutcome {
  hand: Trial;
  guitar: Trial;
}

export interface GuidedMinuteView {
  name: string;
  diagram?: Diagram;
  step: number;
  steps: number;
  alternates: boolean;
  next: Direction;
  strokes: number;
  strokesWanted: number;
  refusal?: string;
  outcome?: GuidedMinuteOutcome;
}

export interface HealthReport {
  version: string;
  java: string;
  system: string;
  model?: string;
  uptimeSeconds: number;
  cores: number;
  load?: number;
  heapMegabytes: number;
  freeMegabytes: number;
  celsius?: number;
  underVoltage?: boolean;
  powerDips: number;
}

export interface InputDevice {
  name: string;
  description: string;
}

export interface InputStatus {
  state: "listening" | "waiting" | "ended";
  source: string;
  message: string;
  demo: boolean;
  sampleRate: number;
  channels: number;
  channel: number;
  levelDb: number;
  noSignal: boolean;
  clipping: boolean;
  lostSamples: number;
}

export interface JamView {
  running: boolean;
  tempo: number;
  bar: number;
  bars: number;
  count?: number;
  chord?: string;
  next?: string;
  mode: Mode;
  playing: Part[];
  bassBars: number;
  chordBars: number;
  saved: boolean;
  refusal?: string;
  silent: boolean;
}

export interface LeadView {
  targetCents: number;
  note?: string;
  goal?: string;
  trace: (number | null)[];
  verdict?: Verdict;
  sentence: string;
  toneDb?: number;
  clean: number;
  judged: number;
}

export type Led = "green" | "amber" | "red" | "down" | "up";

export interface Lesson {
  id: string;
  title: string;
  drill: string;
  pattern?: string;
  chords: string;
  wanted: number;
  goal: string;
  mentioned: string[];
  hint: string;
  text: string;
}

export interface LessonChord {
  name: string;
  diagram?: Diagram;
}

export interface LessonView {
  lesson: Lesson;
  number: number;
  lessons: number;
  chords: LessonChord[];
  passed: boolean;
  met: boolean;
  advice?: StrumAdvice;
  next?: string;
  slide: number;
}

export interface LibraryEntry {
  kind: "shape" | "progression" | "pattern";
  name: string;
  text: string;
  song?: string;
}

export interface MenuLine {
  label: string;
  opens: boolean;
  shortcut?: Shortcut;
}

export interface MenuView {
  title: string;
  lines: MenuLine[];
  selected: number;
}

export type Mode = "bass" | "chords" | "melody" | "bossa" | "silence";

export interface Nearby {
  name: string;
  signal: number;
  security: "open" | "password" | "wpa3-only" | "unsupported";
}

export interface NetworkReport {
  status: NetworkStatus;
  hotspot: string;
  home?: string;
  country: string;
  nearby: Nearby[];
  waiting: boolean;
  playing: boolean;
}

export interface NetworkStatus {
  mode: "starting" | "no-wifi" | "hotspot" | "joining" | "joined";
  name: string;
  address: string;
  host: string;
  notice?: string;
}

export interface NetworkView {
  status: NetworkStatus;
  password?: string;
  code: boolean;
}

export interface PairingListed {
  id: string;
  name: string;
  current: boolean;
}

export interface PairingOverview {
  phones: PairingListed[];
  code?: string;
}

export type Part = "bass" | "chords";

export interface PractisedDays {
  today: string;
  practised: boolean[];
  inARow: number;
}

export interface ProgressReport {
  dates: string[];
  practice: ProgressSeries[];
  accuracy: ProgressSeries[];
  changes: ProgressSeries[];
  timing: ProgressSeries[];
  songs: ProgressSeries[];
  strings: ProgressStringFaults[];
}

export interface ProgressSeries {
  name: string;
  count: number;
  overall: number;
  values: (number | null)[];
}

export interface ProgressStringFaults {
  string: number;
  muted: number;
  extra: number;
  wrongFret: number;
}

export interface ProgressionRun {
  underWay: boolean;
  at: number;
  marks: (Verdict | null)[];
  time?: ProgressionTime;
  result?: SongResult;
  ended: boolean;
}

export interface ProgressionTime {
  tempo: number;
  speed: number;
  meter: string;
  pattern?: string;
  countingIn: boolean;
  pulse: number;
  bar: number;
  marks: (BarMark | null)[];
  notes: string[];
  silent: boolean;
}

export interface ProgressionView {
  title: string;
  playing?: ChordCheckView;
  chord: ChordCheckView;
  soundsAs?: string;
  capo: number;
  step: number;
  steps: number;
  coming: string[];
  rounds: number;
  after?: Diagram;
  parts: string[];
  loop?: number;
  run: ProgressionRun;
}

export interface ReadSheet {
  name: string;
  text: string;
  notes: string[];
  otherReadings: SheetOther[];
  song: string;
  chordPro: string;
  sheet: Song;
  easiestCapo: number;
}

export type Reading = "b-flat" | "b-natural" | "lower-minor" | "lower-major" | "do-re-mi" | "letters";

export interface RecordingReport {
  stage: "none" | "receiving" | "analysing" | "done";
  name: string;
  progress: number;
  seconds: number;
  events: Heard[];
  error?: string;
}

export interface SelfTestReport {
  findings: Finding[];
  failed: boolean;
  text: string;
}

export interface SheetOther {
  reading: Reading;
  offer: string;
}

export type Shortcut = "tap-left" | "tap-right" | "hold-right";

export type Signal = "waiting" | "ended" | "no-signal" | "clipping" | "listening";

export interface Song {
  title: string;
  key?: string;
  capo?: number;
  tempo?: number;
  meter?: string;
  pattern?: string;
  barsGiven: boolean;
  sections: SongSection[];
}

export interface SongChord {
  name: string;
  place: number;
  step: number;
  bar: number;
  startsBar: boolean;
}

export interface SongLine {
  barred: boolean;
  pieces: SongPiece[];
}

export interface SongListed {
  name: string;
  text: string;
  bare: boolean;
}

export interface SongPiece {
  chord?: SongChord;
  lyric: string;
}

export interface SongResult {
  section?: string;
  way: string;
  percent: number;
  right: number;
  judged: number;
  total: number;
  complete: boolean;
  best?: number;
  newBest: boolean;
  aspects: SongResultAspect[];
  costliest: SongResultChange[];
}

export interface SongResultAspect {
  name: string;
  right: number;
  judged: number;
}

export interface SongResultChange {
  from: string;
  to: string;
  missed: number;
  tries: number;
}

export interface SongSection {
  name: string;
  lines: SongLine[];
}

export interface SongShelves {
  saved: SongListed[];
  starters: SongListed[];
}

export interface State {
  version: number;
  drill: string;
  view: DrillView;
  guide?: Guide;
  input: StateInput;
  feet: Feet;
  panel: StateFrontPanel;
  settings: Record<string, string>;
  songRevision: number;
  restores: number;
  power: "running" | "saving" | "halting" | "halting-unsaved";
  problems: Record<string, string>;
}

export interface StateFrontPanel {
  leds: Led[];
  oled: string;
  attached: boolean;
}

export interface StateInput {
  status: Signal;
  demo: boolean;
  source: string;
  description: string;
  channels: number;
  channel: number;
  levelDb: number;
  lostSamples: number;
}

export interface StringCheckView {
  name: string;
  diagram?: Diagram;
  marks: StringMark[];
  due?: number;
  advice?: Advice;
}

export interface StringMark {
  string: number;
  kind: "waiting" | "ringing" | "dead" | "buzzing" | "wrong-fret";
  fret?: number;
}

export interface StrumAdvice {
  brief: string;
  sentence: string;
}

export interface StrumCell {
  stroke: string;
  mark?: "good" | "early" | "late" | "wrong-way" | "wrong-chord" | "missed" | "extra";
  millis?: number;
  direction?: Direction;
  verdict?: Verdict;
}

export interface StrumScore {
  bars: number;
  cleanBars: number;
  missed: number;
  extra: number;
  meanMillis: number;
  spreadMillis: number;
  playedBars: number;
  keptBars: number;
  advice?: StrumAdvice;
}

export interface StrumView {
  running: boolean;
  tempo: number;
  meter: string;
  swung: boolean;
  count?: number;
  chord?: string;
  next?: string;
  cells: StrumCell[];
  cursor?: number;
  remark?: string;
  score: StrumScore;
  silent: boolean;
}

export interface Sweep {
  noteCount: number;
  notesPerSecond?: number;
  evenness?: number;
  strings: number[];
}

export interface TaughtShape {
  tuning: string;
  capo: number;
  shape: string;
  name?: string;
  takes: number;
}

export interface TeachingView {
  name: string;
  diagram?: Diagram;
  mistake?: string;
  step: number;
  steps: number;
  takes: number;
  takesWanted: number;
  complete: boolean;
  refusal?: string;
  recording: boolean;
}

export type Technique = "bend" | "vibrato" | "slide" | "hammer-on" | "pull-off" | "palm-mute" | "slap" | "buzz" | "dead" | "sustain-pedal";

export interface TodayItem {
  kind: "tune" | "chord" | "change" | "pattern" | "song";
  what: string;
}

export interface TodayResult {
  kind: "tune" | "chord" | "change" | "pattern" | "song";
  label: string;
  figure: string;
  sentence: string;
  improved: boolean;
}

export interface TodayView {
  phase: "ready" | "coming" | "result" | "done";
  items: TodayItem[];
  at: number;
  results: TodayResult[];
  days: PractisedDays;
  slide: number;
}

export interface Trial {
  result: "better" | "no-better" | "too-few" | "alike";
  answers: number;
  rightBefore: number;
  rightAfter: number;
}

export interface TunerView {
  strings: string[];
  string?: number;
  note?: string;
  cents?: number;
  inTune: boolean;
  locked: boolean;
  tuned: number[];
  capo: number;
  a4: number;
  offsets?: (number | null)[];
}

export interface UpdateStatus {
  stage: "idle" | "receiving" | "confirm" | "installing";
  version: string;
  message: string;
  older: boolean;
  signedOnly: boolean;
  rolledBack: boolean;
}

export type Verdict = "correct" | "flawed" | "wrong" | "unsure";

export interface WeakSpotsSpot {
  from?: string;
  chord: string;
  missed: number;
  tries: number;
  string?: number;
  habit: boolean;
}

export interface WeakSpotsView {
  spots: WeakSpotsSpot[];
  index: number;
  playing?: ChordCheckView;
  chord?: ChordCheckView;
  played: number;
  clean: number;
  flaws: ChangeCountFlaw[];
  wanted: number;
}

export interface WiringView {
  lit: Led;
  leftTaps: number;
  rightTaps: number;
}
