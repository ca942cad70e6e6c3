// Types that follow a dotted path. They look only along the path that was written, and never list all of a schema's
// paths, so a recursive or a very wide schema costs no more to compile than a flat one.

type Leaf =
  string | number | boolean | bigint | symbol | Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** The next segments that a value offers, in any branch of its unions. A list offers its first index as an example. */
type KeysOf<T> = T extends Leaf | null | undefined
  ? never
  : T extends readonly unknown[]
    ? (keyof T & `${number}`) | (number extends T["length"] ? "0" : never)
    : `${keyof T & (string | number)}`;

type ChildOf<T, Key extends string> = unknown extends T
  ? unknown
  : T extends Leaf | null | undefined
    ? never
    : T extends readonly unknown[]
      ? Key extends keyof T & `${number}`
        ? T[Key]
        : [Key, number] extends [`${number}`, T["length"]]
          ? T[number]
          : never
      : Key extends keyof T
        ? T[Key]
        : Key extends `${infer Index extends keyof T & number}`
          ? T[Index]
          : never;

/** The type at a path, or `never` if there is no such path. */
export type ValueAt<T, Path extends string> = Path extends "."
  ? T
  : Path extends `${infer Key}.${infer Rest}`
    ? ValueAt<ChildOf<T, Key>, Rest>
    : ChildOf<T, Path>;

/** The paths that continue from the last valid segment. */
type Nearby<T, Path extends string, Done extends string = ""> = Path extends `${infer Key}.${infer Rest}`
  ? [ChildOf<T, Key>] extends [never]
    ? `${Done}${KeysOf<T>}`
    : Nearby<ChildOf<T, Key>, Rest, `${Done}${Key}.`>
  : `${Done}${KeysOf<T>}`;

/** The compiler's error names one of these two types, and with it the name that is wrong. */
interface NameNotInSchema<Path> {
  readonly "~name": Path;
}

interface NameOfAnotherType<Path> {
  readonly "~name": Path;
}

/** What editors offer for a name that is being typed. A misspelt name gets none, which keeps its error short. */
type Completions<T, Path extends string> = Extract<Exclude<Nearby<T, Path>, Path>, `${Path}${string}`>;

/** With any other type than `never` for `string`, the compiler would widen each name to `string` before it checks it. */
type Unknown<T, Path extends string> = string extends Path ? never : NameNotInSchema<Path> | Completions<T, Path>;

/** `Path` itself if `T` has a value of the kind `Kind` there. Otherwise a type that `Path` does not fit. */
export type Checked<T, Path extends string, Kind = unknown> = Path extends unknown
  ? [ValueAt<T, Path>] extends [never]
    ? Unknown<T, NoInfer<Path>>
    : unknown extends ValueAt<T, Path>
      ? Path
      : [Extract<ValueAt<T, Path>, Kind>] extends [never]
        ? NameOfAnotherType<Path>
        : Path
  : never;
