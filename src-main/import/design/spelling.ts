/** Names cannot hold every character, so signs and decimal points come in many disguises. */
import { isNumbering, UNIT_PATTERN } from '../../../engine/samples/time.ts';
import { distinct, positions } from '../lists.ts';

type Names = readonly string[];

const BEFORE_TIME = `(?=\\d[\\d.]* ?(?:${UNIT_PATTERN})(?![a-z]))`;
const SPELT_MINUS = new RegExp(`(?<![a-z])(?:minus|neg)[_ ]?${BEFORE_TIME}`, 'i');
/** R's `X.30min`, and `m30min`. */
const TERSE_MINUS = new RegExp(`(?:^X\\.|(?<![A-Za-z\\d])m)${BEFORE_TIME}`);
const AFTER_WORD = /(?<![a-z])(days?|d|weeks?|wk|hours?|hr|time|[cz]t)([ _]?-|[ _]|)(\d+)/i;

/** Undoes what R and pandas do to column names: an X before a digit, and .1, .2 after repeats. */
function unmangled(names: Names): string[] {
  const bare = names.map((name) => name.replace(/^X(?=\d)/, ''));
  const all = new Set(bare);
  const firstRepeats = bare.filter((name) => name.endsWith('.1') && all.has(name.slice(0, -2)));
  if (firstRepeats.length < 2) return bare;
  return bare.map((name) => {
    const base = name.replace(/\.[1-9]\d?$/, '');
    return all.has(base) && all.has(`${base}.1`) ? base : name;
  });
}

/** `0_5h` is half an hour, unless other times have a number before them too. */
function withDecimalPoints(names: Names): Names {
  const fraction = /(?<![a-z\d])(t?\d\d?)_(5|25|75)(?= ?(?:h|min|d))/i;
  const isNumbered = names.some(
    (name) => !fraction.test(name) && /(?<![a-z\d])\d+_\d+ ?(?:h|min|d)/i.test(name),
  );
  return isNumbered || names.every((name) => fraction.test(name))
    ? names
    : names.map((name) => name.replace(fraction, '$1.$2'));
}

/** `05h` beside `1h` is half an hour: had it been padded, so would the other. */
function withLostPoints(names: Names): Names {
  const isUnpadded = names.some((name) => /(?<![\d.])[1-9] ?h/i.test(name));
  return isUnpadded
    ? names.map((name) => name.replace(/(?<![\d.,p])0(5|25|75)(?= ?h)/i, '0.$1'))
    : names;
}

/** In `Day0.1, Day0.2, Day3.1` and in `wt.1.6h, wt.2.6h`, the point sets off a replicate. */
function withoutFalsePoints(names: Names): Names {
  const counts = (numbers: number[]): boolean =>
    distinct(numbers).length > 1 && isNumbering(numbers, [1]);
  const [last, first] = [/(\d+)\.([1-9])(?![a-z\d]| [a-z])/i, /(?<=[a-z]\.)(\d)\.(\d+)(?=[a-z])/i];
  for (const pattern of [last, first]) {
    const found = names.map((name) => pattern.exec(name));
    if (found.includes(null)) continue;
    const [wholes, parts] = [1, 2].map((at) => found.map((match) => Number(match?.[at])));
    const groups = [...positions(wholes).values()];
    const follows =
      pattern === last &&
      groups.length > 1 &&
      counts(parts) &&
      groups.every((places) => places.some((at) => parts[at] <= 2));
    const leads =
      pattern === first && counts(wholes) && parts.some((part) => ![0, 5, 25, 75].includes(part));
    if (follows || leads) return names.map((name) => name.replace(pattern, '$1_$2'));
  }
  return names;
}

/** Writes a true minus sign wherever one is meant. In `Day-7` it is, if the others are as `Day7`. */
export function withSigns(names: Names): Names {
  const found = names.flatMap((name) => [AFTER_WORD.exec(name)].filter((match) => match !== null));
  const joints = distinct(found.map((match) => match[2]));
  const isSign =
    joints.length === 2 &&
    joints.includes('-') &&
    !found.some(([, , joint, number]) => joint === '-' && Number(number) === 0);
  const hasZero = names.some((name) => /^X?0|[_ ]0/.test(name) && !TERSE_MINUS.test(name));
  const isTerse = hasZero && !names.some((name) => /^X\.0|m0(?![.\d])/.test(name));
  return names.map((name) =>
    (isTerse ? name.replace(TERSE_MINUS, '−') : name)
      .replace(SPELT_MINUS, '−')
      .replace(AFTER_WORD, (text, word: string, joint: string, number: string) =>
        joint.length === 2 || (joint === '-' && isSign) ? `${word}−${number}` : text,
      ),
  );
}

/** Beside `+dox`, the hyphen of `-dox` means without, and does not merely join. */
function withDashes(names: Names): Names {
  const twins = new Map(
    names
      .filter((name) => /\+[a-z\d]/i.test(name))
      .map((name) => [name.replace('+', '-'), name.replace('+', '–')]),
  );
  return names.map((name) => twins.get(name) ?? name);
}

export function respelt(names: Names): Names {
  return [
    withDashes,
    withSigns,
    unmangled,
    withoutFalsePoints,
    withDecimalPoints,
    withLostPoints,
  ].reduce((texts, step) => step(texts), names);
}
