// What the server answers (the records of Answers/) and what it is asked.

interface PageState {
  /** Rises with every change. A change that names an older one is refused. */
  revision: number;
  /** Rises when other files are opened. */
  modelRevision: number;
  project: string;
  files: string[];
  /** False until the site is known. */
  loaded: boolean;
  /** Why there are no loads, or why the decisions are not being saved. */
  fault?: string;
  figures: Headline[];
  buildings: { name: string; facts: { label: string; value: string }[]; checks: { text: string; holds: boolean }[] }[];
  notices: Notice[];
  frameVerdict?: string;
  moved?: Moved;
  /** The settings that differ from their defaults. */
  settings: Values;
  settingsText: string;
  settingsName: string;
  /** True while each change is written to the settings file. */
  saving: boolean;
  undo?: string;
  redo?: string;
  outputs: { format: string; title: string; about: string }[];
  command: string;
}

interface Headline {
  label: string;
  value: string;
  unit: string;
  remark: string;
  /** Its value before the last change, if that moved it. */
  was?: string;
}

/** A warning, an assumption or a note. */
interface Notice {
  code: string;
  /** True for a warning that is still open. */
  isWarning: boolean;
  message: string;
  stake?: string;
  forArchitect: boolean;
  /** As the 3D view numbers them, with rooms. */
  elements: number[];
  /** Such as "3 rooms". */
  subjects: string;
  /** Its elements by type. */
  groups: { name: string; elements: number[] }[];
  /** The dotted keys that settle it. */
  settings: string[];
  /** The materials or rooms that its setting is to name; absent where it names elements. */
  names?: string[];
  /** What was taken for lack of better: the meaning of one of its setting's choices. */
  assumed?: string;
  /** True where its name is taken as something else too, so that confirming it would move loads. */
  isNameShared: boolean;
  /** The colouring of the 3D view in which its elements are best seen. */
  colouring: string;
  /** Where a warning has several rows, such as materials. Each has its own control. */
  rows: Notice[];
  /** True where giving its setting settles it, even at the default. */
  asksForChoice: boolean;
  canBeAccepted: boolean;
  isAccepted: boolean;
  /** On what terms it is accepted, and why; or that its acceptance has lapsed. */
  acceptance?: string;
  /** The load at stake in kN, as an acceptance is to record it. */
  load?: number;
  /** The places in [[accepted]] of the entries for the whole of it. */
  entries: number[];
}

interface Moved {
  change: string;
  effect: string;
  elements: number[];
}

/** A key of the settings file. */
interface Key {
  name: string;
  about: string;
  shape: "value" | "list" | "names" | "table" | "tables";
  type: "text" | "number" | "flag" | "choice";
  choices: Offer[];
  usual?: string;
  example?: string;
  keys: Key[];
}

interface Offer {
  value: string;
  label: string;
  /** What messages call it. */
  meaning?: string;
}

interface Form {
  tables: Key[];
  largestFile: number;
}

type Value = string | number | boolean | null | undefined | Value[] | Values;

interface Values {
  [name: string]: Value;
}

type Path = (string | number)[];

/**
 * "set" writes `value` at the path, or under each of `names` or `elements` there. "add" and "drop" change a list by
 * `values`, `names` or `elements`.
 */
interface Edit {
  op: "set" | "remove" | "add" | "drop";
  path: Path;
  value?: Value;
  values?: Value[];
  elements?: number[];
}

interface Activity {
  revision: number;
  stage?: string;
  done?: number;
}

interface TownAnswer {
  /** As site.city takes it. */
  key: string;
  name: string;
  state: string;
  /** Only for a city that the standard lists. */
  speed?: number;
  facts: string[];
}

interface NameAnswer {
  setting: string;
  name: string;
  meaning: string;
  doubt?: string;
  count: number;
  elements: number[];
}

interface OpeningGroup {
  name: string;
  size: string;
  area: number;
  openings: OpeningAnswer[];
}

interface OpeningAnswer {
  selector: string;
  place: string;
  sealed: boolean;
  elements: number[];
}

interface ElementAnswer {
  index: number;
  name: string;
  typeName: string;
  /** All the elements of its type, itself included. */
  alike: number[];
  selector: string;
  /** The entries of geometry.exclude that name it. */
  excludedBy: string[];
  isFloor: boolean;
  opening?: OpeningAnswer;
}

/** What every step may use of the page. */
interface Desk {
  state: PageState;
  form: Form;
  /** Resolves to false if the change was refused. */
  decide(label: string, edits: Edit[]): Promise<boolean>;
  change(route: string, body?: object): Promise<boolean>;
  /** Shows the message of a request that failed. */
  refuse(failure: unknown): void;
  spotlight(elements: number[]): void;
  pick(element: number): void;
  colourBy(mode: string): void;
  goTo(step: string): void;
  openSetting(key: string): void;
}
