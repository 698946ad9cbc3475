// How a program's scenario is held to scenario-types.ts. The difficulty is that TypeScript widens the names in a JSON
// file or a variable to `string`, which must pass, while a name that is spelt out wrongly must not.
import type { AnyParams, ParamsOf, PresetsOf, Scenario } from './scenario-types.ts';

/**
 * Any object at all. In a union with it, an object that is written in place is still checked against the other members,
 * because TypeScript looks at each of its keys. One from a variable passes.
 */
type AnyObject = object & { valueOf(): unknown };

type Part<Wanted> = Wanted extends readonly (infer Item)[]
  ? readonly Part<Item>[]
  : Wanted extends object
    ? Parts<Wanted> | AnyObject
    : Wanted;
export type Parts<Wanted> = { [Key in keyof Wanted]: Part<Wanted[Key]> };

/** Any string, for which an editor offers these. */
type Offered<Name> = Name | (string & {});

/** A type to declare a variable with. It knows no model's parameters, and cannot check names that stand outside an object. */
export type Declared<Wanted extends Scenario<AnyParams>> = {
  [Key in keyof Wanted]: Key extends 'params'
    ? AnyParams
    : Key extends 'update'
      ? Offered<Wanted[Key]>
      : Key extends 'without'
        ? readonly Offered<ItemOf<Wanted[Key]>>[]
        : Part<Wanted[Key]>;
};

/** What is wanted under a wrong key. Its name is for the compiler’s message. */
interface NoSuchKey<Key> {
  readonly noSuchKey: Key;
}

type IsWidened<Text extends string> = {} extends Record<Text, 1> ? true : false;
/** Keys and names are read in any letter case. */
type Folded<Text> = Text extends string ? Lowercase<Text> : never;
type ItemOf<Wanted> = Wanted extends readonly (infer Item)[] ? Item : never;
type ObjectsOf<Wanted> = Exclude<Extract<Wanted, object>, readonly unknown[]>;

type ValueAt<Holder, Key> = Holder extends unknown
  ? string extends keyof Holder
    ? Holder[keyof Holder]
    : { [Own in keyof Holder]-?: Folded<Own> extends Folded<Key> ? Holder[Own] : never }[keyof Holder]
  : never;

type ValueOn<Holder, Path> = Path extends `${infer Key}.${infer Rest}`
  ? ValueOn<ValueOn<Holder, Key>, Rest>
  : Path extends `${number}`
    ? ItemOf<Holder>
    : ValueAt<ObjectsOf<Holder>, Path>;

type OfKind<Wanted, Kind> = Wanted extends { readonly kind?: infer Own }
  ? [Extract<Own, Kind>] extends [never]
    ? never
    : Wanted
  : never;
type OrElse<First, Second> = [First] extends [never] ? Second : First;

/** The members of `Wanted` with the given object's `kind`, or all of them if that does not tell. */
type Matching<Given, Wanted> = OrElse<OfKind<Wanted, Folded<ValueAt<Given, 'kind'>>>, Wanted>;

type CheckedKey<Key, Given, Wanted> = Key extends string
  ? IsWidened<Key> extends true
    ? Given
    : Checked<Given, OrElse<Wanted, NoSuchKey<Key>>>
  : Given;

type CheckedObject<Given, Wanted> = {
  [Key in keyof Given]: CheckedKey<Key, Given[Key], ValueAt<Wanted, Key>>;
};

/** Whether a string or a number may be one of those that are wanted. */
type MayBe<Given, Wanted> = Given extends string
  ? IsWidened<Given> extends true
    ? Extract<Wanted, string>
    : Extract<Folded<Given>, Folded<Wanted>>
  : number extends Given
    ? Extract<Wanted, number>
    : Extract<Given, Wanted>;

/** `Given`, in which each part that is wrong is replaced by what is wanted there. So the compiler points at that part. */
type Checked<Given, Wanted> = unknown extends Given
  ? Given
  : Given extends undefined
    ? Given
    : Given extends readonly (infer Item)[]
      ? [ItemOf<Wanted>] extends [never]
        ? Wanted
        : readonly Checked<Item, ItemOf<Wanted>>[]
      : Given extends object
        ? keyof AnyObject extends keyof Given
          ? Given
          : [ObjectsOf<Wanted>] extends [never]
            ? Wanted
            : CheckedObject<Given, Matching<Given, ObjectsOf<Wanted>>>
        : [MayBe<Given, Wanted>] extends [never]
          ? Wanted
          : Given;

type ParamsFor<Model> = Model extends keyof ParamsOf ? ParamsOf[Model] : AnyParams;
type ModelOfPreset<Name> = {
  [Model in keyof PresetsOf]: Name extends PresetsOf[Model] ? Model : never;
}[keyof PresetsOf];
type ModelOf<Source> = Source extends string
  ? OrElse<ModelOfPreset<Folded<Source>>, Folded<Source>>
  : Source extends { readonly model: infer Model }
    ? Folded<Model>
    : string;

/** Any name passes, since it may be that of a user's model. */
type RightSource<Source> = Source extends string
  ? Source
  : Checked<Source, Scenario<ParamsFor<ModelOf<Source>>>>;

/** It selects by an indexed key, because then TypeScript checks a caller's own type parameter by its constraint. */
export type CheckedSource<Source> = {
  right: Source;
  wrong: RightSource<Source>;
}[Source extends RightSource<Source> ? 'right' : 'wrong'];

/** A path into a world may go by a school's name, so it is checked only when it is read. */
type WorldPath = `${'schools' | 'terrain'}.${string}` | 'surface' | 'terrain' | 'giveWay';

type RightChanges<Changes, Params> = {
  [Path in keyof Changes]: Path extends WorldPath
    ? Changes[Path]
    : CheckedKey<Path, Changes[Path], ValueOn<Scenario<Params>, Path>>;
};

/** The same for values by their `key.path`. */
export type CheckedChanges<Changes, Source> = {
  right: Changes;
  wrong: RightChanges<Changes, ParamsFor<'model' extends keyof Changes ? string : ModelOf<Source>>>;
}[Changes extends unknown ? (string extends keyof Changes ? 'right' : 'wrong') : never];

/** An argument that must be an `Accepted`, and from which `Parameter` is inferred as if it were a `Plain`. */
export type Inferring<Parameter, Plain, Accepted> = [Parameter] extends [never] ? Plain : Accepted;

/** What `CheckedSource` takes. The first object is for an editor to offer keys from. */
export type AnySource =
  | string
  | (Required<Pick<Scenario<AnyParams>, 'version' | 'model'>> & (Declared<Scenario<AnyParams>> | object));
