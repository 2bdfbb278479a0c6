import { InputError } from '../../engine/errors.ts';
import type { ImportOptions } from './options.ts';
import { listNames, quoted } from '../../engine/words.ts';

/** The options whose value is one of a list. */
export type ChoiceOption = {
  [Key in keyof ImportOptions]-?: NonNullable<ImportOptions[Key]> extends string ? Key : never;
}[keyof ImportOptions];

export interface Alternative {
  value: string;
  label: string;
}

/** A decision made in reading, which the user can overrule through the option of that name. */
export interface Choice {
  option: ChoiceOption;
  label: string;
  /** Null when the file does not settle it and the user must. */
  value: string | null;
  alternatives: Alternative[];
}

export interface Note {
  /**
   * `check` is a guess or a flaw worth a look. The last two hold only until the user has spoken:
   * `unknown` is what the files do not say, and `hint` a way to say it.
   */
  level: 'info' | 'check' | 'unknown' | 'hint';
  text: string;
}

export interface Progress {
  label: string;
  /** Of the step that the label names. */
  fraction: number;
}

/** Reading cannot go on until the user sets an option. */
export class Question extends InputError {
  readonly choice: Choice;

  constructor(message: string, choice: Choice) {
    super(message);
    this.choice = choice;
  }
}

type Alternatives = readonly (string | Alternative)[];

/** One reading of some files: the user's options in, notes and choices out. */
export class Session {
  readonly options: ImportOptions;
  readonly progress: (progress: Progress) => void;
  readonly notes: Note[] = [];
  /** In the order in which they were made: a later one may depend on an earlier. */
  readonly choices: Choice[] = [];
  /** The names given to each cell's columns, when the data are traces. */
  channels: string[] | null = null;

  constructor(options: ImportOptions = {}, progress: (progress: Progress) => void = () => {}) {
    this.options = options;
    this.progress = progress;
  }

  note(text: string, level: Note['level'] = 'info'): void {
    if (!this.notes.some((note) => note.text === text)) this.notes.push({ level, text });
  }

  warn(text: string): void {
    this.note(text, 'check');
  }

  /** For work on a file that may turn out not to be used. */
  fork(): Session {
    return new Session(this.options, this.progress);
  }

  absorb(other: Session): void {
    for (const { text, level } of other.notes) this.note(text, level);
    for (const { option, label, alternatives, value } of other.choices)
      this.offer(option, label, alternatives, value);
  }

  /** Shows a choice that was settled elsewhere. */
  offer(option: ChoiceOption, label: string, from: Alternatives, value: string | null): Choice {
    const alternatives = from.map((one) =>
      typeof one === 'string' ? { value: one, label: one } : one,
    );
    const choice = { option, label, value, alternatives };
    if (!this.choices.some((made) => made.option === option)) this.choices.push(choice);
    return choice;
  }

  /** The user's word if given, otherwise the guess; with neither, the question is thrown. */
  choose(
    option: ChoiceOption,
    label: string,
    from: Alternatives,
    guess: string | { question: string },
  ): string {
    const values = from.map((one) => (typeof one === 'string' ? one : one.value));
    const wanted = this.options[option] ?? guess;
    if (typeof wanted !== 'string') {
      throw new Question(wanted.question, this.offer(option, label, from, null));
    }
    const value = findName(values, wanted);
    const choice = this.offer(option, label, from, value ?? null);
    if (value !== undefined) return value;
    throw new Question(
      `${label}: there is no ${quoted(wanted)}. There are: ${listNames(values, 20)}.`,
      choice,
    );
  }
}

/** The name as typed or, failing that, in any case. */
export function findName(names: readonly string[], wanted: string): string | undefined {
  const loose = wanted.trim().toLowerCase();
  return (
    names.find((name) => name === wanted) ?? names.find((name) => name.toLowerCase() === loose)
  );
}
