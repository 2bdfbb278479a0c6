/** A project may come from a stranger, so all that is read from one is checked against a shape. */
import { z } from 'zod';

export type Shape<Value> = z.ZodType<Value>;

type Fields<Value> = { [Key in keyof Required<Value>]: Shape<Value[Key]> };
type Scalar = string | number | boolean | null | undefined;

/** Never, for a field whose shape would refuse something that its type allows, such as a new status. */
type Admitting<Value, Given extends Fields<Value>> = {
  [Key in keyof Required<Value>]: Extract<Value[Key], Scalar> extends z.output<Given[Key]>
    ? unknown
    : never;
};

/** Every field of the type must be given, optional ones too, so the compiler keeps the two in step. */
export function object<Value>(): <Given extends Fields<Value>>(
  fields: Given & Admitting<Value, Given>,
) => Shape<Value> {
  return (fields) => z.object(fields as unknown as z.ZodRawShape) as unknown as Shape<Value>;
}

export const text = z.string();
export const flag = z.boolean();
export const finite = z.number();
export const count = z.int().nonnegative();
/** For a number that is only shown, where NaN and the infinities have a meaning. */
export const anyNumber = z.custom<number>((value) => typeof value === 'number');

/** For long lists, which a plain loop checks many times faster than `z.array` does. */
const listOf = <Item>(isItem: (item: unknown) => boolean): Shape<Item[]> =>
  z.custom<Item[]>((value) => Array.isArray(value) && value.every(isItem));

export const texts = listOf<string>((item) => typeof item === 'string');
export const anyNumbers = listOf<number>((item) => typeof item === 'number');
export const indices = listOf<number>((item) => Number.isInteger(item) && (item as number) >= 0);

export const floats = z.custom<Float64Array>((value) => value instanceof Float64Array);
export const finiteFloats = floats.refine((values) => values.every(Number.isFinite));
/** NaN is a missing value. */
export const measurements = floats.refine(
  (values) => !values.includes(Infinity) && !values.includes(-Infinity),
);
