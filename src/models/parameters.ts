// A model's parameter table feeds validation, the sliders and the docs.

interface Described {
  /** The paper's symbol, where it has one. */
  readonly symbol?: string;
  /** One plain sentence. */
  readonly about: string;
}

export type Range = readonly [least: number, most: number];

export interface Quantity extends Described {
  readonly default: number;
  readonly unit?: string;
  readonly whole?: true;
  /** What a scenario may ask for. */
  readonly range: Range;
  /** The part of the range that is worth exploring by hand. */
  readonly slider: readonly [least: number, most: number, step: number];
}

export type Value = number | string | boolean;

export interface Choice extends Described {
  readonly default: Value;
  readonly choices: readonly Value[];
}

export type Parameter = Quantity | Choice;
export type ParameterTable = Readonly<Record<string, Parameter>>;

/** A value for each row of a table. */
export type ValuesOf<Table extends ParameterTable> = {
  readonly [Name in keyof Table]: Table[Name] extends Choice ? Table[Name]['choices'][number] : number;
};

export type Params = Readonly<Record<string, Value>>;

export const isChoice = (parameter: Parameter): parameter is Choice => 'choices' in parameter;
