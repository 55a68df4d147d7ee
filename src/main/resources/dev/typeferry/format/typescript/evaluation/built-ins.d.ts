// The types that every source may use without declaring them. `intrinsic` marks those that are computed in Java.

type Array<Item> = Item[];
type ReadonlyArray<Item> = readonly Item[];
type ArrayLike<Item> = readonly Item[];
type Iterable<Item> = readonly Item[];
type TemplateStringsArray = readonly string[];
type RegExpMatchArray = string[];

type String = string;
type Number = number;
type Boolean = boolean;
type BigInt = bigint;
type Symbol = symbol;
type Object = {};
type PropertyKey = string | number | symbol;
type Function = intrinsic;
type CallableFunction = Function;
type NewableFunction = Function;

type Partial<Whole> = { [Key in keyof Whole]?: Whole[Key] };
type Required<Whole> = { [Key in keyof Whole]-?: Whole[Key] };
type Readonly<Whole> = Whole;
type Pick<Whole, Keys extends keyof Whole> = { [Key in Keys]: Whole[Key] };
type Omit<Whole, Keys> = Pick<Whole, Exclude<keyof Whole, Keys>>;
type Record<Keys, Value> = { [Key in Keys]: Value };
type Exclude<Whole, Unwanted> = Whole extends Unwanted ? never : Whole;
type Extract<Whole, Wanted> = Whole extends Wanted ? Whole : never;
type NonNullable<Whole> = Exclude<Whole, null | undefined>;
type NoInfer<Whole> = Whole;
type ThisType<Self> = {};

type Parameters<Callee> = Callee extends (...all: infer All) => any ? All : never;
type ReturnType<Callee> = Callee extends (...all: any) => infer Result ? Result : any;
type ConstructorParameters<Class> = Class extends new (...all: infer All) => any ? All : never;
type InstanceType<Class> = Class extends new (...all: any) => infer Instance ? Instance : any;
type Awaited<Value> = Value extends Promise<infer Inner> ? Awaited<Inner> : Value;

type Uppercase<Text> = intrinsic;
type Lowercase<Text> = intrinsic;
type Capitalize<Text> = intrinsic;
type Uncapitalize<Text> = intrinsic;

// A class that only its own instances fit, with the type that stands for it in JSON.
type $Class<Name, Arguments, Json> = intrinsic;

/** @format date-time */
type Date = $Class<"Date", [], string>;
/** @format uri */
type URL = $Class<"URL", [], string>;
/** @format regex */
type RegExp = $Class<"RegExp", [], string>;

/** @uniqueItems */
type Set<Item> = $Class<"Set", [Item], Item[]>;
type ReadonlySet<Item> = Set<Item>;
type Map<Key, Value> = $Class<"Map", [Key, Value], $Entries<Key, Value>>;
type $Entries<Key, Value> = [Key] extends [PropertyKey] ? { [Name in Key]?: Value } : [Key, Value][];
type ReadonlyMap<Key, Value> = Map<Key, Value>;
type WeakMap<Key, Value> = $Class<"WeakMap", [Key, Value], Function>;
type WeakSet<Item> = $Class<"WeakSet", [Item], Function>;
type WeakRef<Target> = $Class<"WeakRef", [Target], Function>;
type Iterator<Item> = $Class<"Iterator", [Item], Function>;
type IterableIterator<Item> = Iterator<Item>;
type Generator<Item> = Iterator<Item>;
type AsyncIterator<Item> = $Class<"AsyncIterator", [Item], Function>;
type AsyncIterable<Item> = AsyncIterator<Item>;
type AsyncIterableIterator<Item> = AsyncIterator<Item>;
type AsyncGenerator<Item> = AsyncIterator<Item>;
type Promise<Value> = $Class<"Promise", [Value], Value>;
type PromiseLike<Value> = Promise<Value>;

/** @format byte */
type ArrayBuffer = $Class<"ArrayBuffer", [], string>;
type ArrayBufferLike = ArrayBuffer;
type SharedArrayBuffer = ArrayBuffer;
type ArrayBufferView = Uint8Array;
type DataView = Uint8Array;
/** @format byte */
type Uint8Array = $Class<"Uint8Array", [], string>;
type Buffer = Uint8Array;
/** @format binary */
type Blob = $Class<"Blob", [], string>;
type File = Blob;

/** @items.integer */
type Int8Array = $Class<"Int8Array", [], number[]>;
/** @items.integer */
type Int16Array = $Class<"Int16Array", [], number[]>;
/** @items.integer */
type Int32Array = $Class<"Int32Array", [], number[]>;
/** @items.integer */
type Uint8ClampedArray = $Class<"Uint8ClampedArray", [], number[]>;
/** @items.integer */
type Uint16Array = $Class<"Uint16Array", [], number[]>;
/** @items.integer */
type Uint32Array = $Class<"Uint32Array", [], number[]>;
type BigInt64Array = $Class<"BigInt64Array", [], bigint[]>;
type BigUint64Array = $Class<"BigUint64Array", [], bigint[]>;
type Float32Array = $Class<"Float32Array", [], number[]>;
type Float64Array = $Class<"Float64Array", [], number[]>;

interface Error {
  name: string;
  message: string;
  stack?: string;
  cause?: unknown;
}
type TypeError = Error;
type RangeError = Error;
type SyntaxError = Error;
