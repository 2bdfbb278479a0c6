/** One choice of a Select, a Segmented switch or a row of Tabs. */
export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}
