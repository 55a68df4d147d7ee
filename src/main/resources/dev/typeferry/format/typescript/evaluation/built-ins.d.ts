// The types that every source may use without declaring them. `intrinsic` marks those that are computed in Java.

type Array<Item> = Item[];
type ReadonlyArray<Item> = readonly Item[];
type ArrayLike<Item> = $Class<"ArrayLike", [Item], Item[]>;
type Iterable<Item> = $Class<"Iterable", [Item], Item[]>;
type TemplateStringsArray = readonly string[];
type RegExpMatchArray = string[];

type String = string;
type Number = number;
type Boolean = boolean;
type BigInt = bigint;
type Symbol = symbol;
type Object = {};
type PropertyKey = string | number | symbol;
type WeakKey = object | symbol;
type Function = $Class<"Function", [], () => void>;
type CallableFunction = Function;
type NewableFunction = Function;

type Partial<Whole> = { [Key in keyof Whole]?: Whole[Key] };
type Required<Whole> = { [Key in keyof Whole]-?: Whole[Key] };
type Readonly<Whole> = $Serialized<$EachFrozen<Whole>, Whole>;
type $EachFrozen<Whole> = Whole extends unknown ? $Serialized<$Frozen<Whole>, Whole> : never;
type $Frozen<Whole> = { readonly [Key in keyof Whole]: Whole[Key] };
type Pick<Whole, Keys extends keyof Whole> = { [Key in Keys]: Whole[Key] };
type Omit<Whole, Keys> = Pick<Whole, Exclude<keyof Whole, Keys>>;
type Record<Keys extends PropertyKey, Value> = { [Key in Keys]: Value };
type Exclude<Whole, Unwanted> = Whole extends Unwanted ? never : Whole;
type Extract<Whole, Wanted> = Whole extends Wanted ? Whole : never;
type NonNullable<Whole> = $Serialized<Whole & {}, Exclude<Whole, null | void>>;
type NoInfer<Whole> = Whole;
type ThisType<Self> = {};

type Parameters<Callee> = Callee extends (...all: infer All) => any ? All : never;
type ReturnType<Callee> = Callee extends (...all: any) => infer Result ? Result : any;
type ConstructorParameters<Class> = Class extends abstract new (...all: infer All) => any ? All : never;
type InstanceType<Class> = Class extends abstract new (...all: any) => infer Instance ? Instance : any;
type ThisParameterType<Callee> = Callee extends (this: infer Self, ...all: never) => any ? Self : unknown;
type OmitThisParameter<Callee> = Callee extends (...all: infer All) => infer Result ? (...all: All) => Result : Callee;
type Awaited<Value> = Value extends $Thenable<infer Inner> ? Awaited<Inner> : Value;

type Uppercase<Text> = intrinsic;
type Lowercase<Text> = intrinsic;
type Capitalize<Text> = intrinsic;
type Uncapitalize<Text> = intrinsic;

// A type that is written as another in JSON.
type $Serialized<Type, Json> = intrinsic;
// A class, with the type that stands for it in JSON. Its members are those of the interface $Name below.
type $Class<Name, Arguments, Json> = intrinsic;

/** @format date-time */
type Date = $Class<"Date", [], string>;
/** @format uri */
type URL = $Class<"URL", [], string>;
/** @format regex */
type RegExp = $Class<"RegExp", [], string>;

/** @uniqueItems */
type Set<Item> = $Class<"Set", [Item], Item[]>;
/** @uniqueItems */
type ReadonlySet<Item> = $Class<"ReadonlySet", [Item], Item[]>;
type Map<Key, Value> = $Class<"Map", [Key, Value], $Entries<Key, Value>>;
type $Entries<Key, Value> = [Key] extends [PropertyKey] ? { [Name in Key]?: Value } : [Key, Value][];
type ReadonlyMap<Key, Value> = $Class<"ReadonlyMap", [Key, Value], $Entries<Key, Value>>;
type WeakMap<Key, Value> = $Class<"WeakMap", [Key, Value], Function>;
type WeakSet<Item> = $Class<"WeakSet", [Item], Function>;
type WeakRef<Target> = $Class<"WeakRef", [Target], Function>;
type AbortSignal = $Class<"AbortSignal", [], Function>;
type AbortController = $Class<"AbortController", [], Function>;
type Iterator<Item> = $Class<"Iterator", [Item], Function>;
type IterableIterator<Item> = $Class<"IterableIterator", [Item], Function>;
type Generator<Item, Result = any> = $Class<"Generator", [Item, Result], Function>;
type AsyncIterator<Item> = $Class<"AsyncIterator", [Item], Function>;
type AsyncIterable<Item> = $Class<"AsyncIterable", [Item], Function>;
type AsyncIterableIterator<Item> = $Class<"AsyncIterableIterator", [Item], Function>;
type AsyncGenerator<Item, Result = any> = $Class<"AsyncGenerator", [Item, Result], Function>;
type Promise<Value> = $Class<"Promise", [Value], Value>;
type PromiseLike<Value> = $Class<"PromiseLike", [Value], Value>;

/** @format byte */
type ArrayBuffer = $Class<"ArrayBuffer", [], string>;
type ArrayBufferLike = ArrayBuffer;
type SharedArrayBuffer = ArrayBuffer;
/** @format byte */
type ArrayBufferView = $Class<"ArrayBufferView", [], string>;
/** @format byte */
type DataView = $Class<"DataView", [], string>;
/** @format byte */
type Uint8Array = $Class<"Uint8Array", [], string>;
type Buffer = Uint8Array;
/** @format binary */
type Blob = $Class<"Blob", [], string>;
/** @format binary */
type File = $Class<"File", [], string>;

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
/** @items.integer false */
type Float16Array = $Class<"Float16Array", [], number[]>;
/** @items.integer false */
type Float32Array = $Class<"Float32Array", [], number[]>;
/** @items.integer false */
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

// The members of the built-in types, for keyof, indexing and conditions. A method that is listed by name only is a
// function of which nothing more is known: a type that depends on its signature is reported.
type $Unknown = intrinsic;
type $Method = (...all: $Unknown) => $Unknown;
type $Methods<Names> = { [Name in Names]: $Method };
interface $Object extends $Methods<
  | "toLocaleString" | "hasOwnProperty" | "isPrototypeOf" | "propertyIsEnumerable"
> {
  constructor: Function;
  toString(): string;
  valueOf(): {};
}
interface $Function extends $Methods<"apply" | "call" | "bind"> {
  readonly name: string;
  readonly length: number;
  prototype: any;
  arguments: any;
  caller: Function;
  toString(): string;
  [Symbol.hasInstance]: $Method;
}
interface $Boolean { valueOf(): boolean }
interface $Number extends $Methods<"toExponential" | "toPrecision" | "toLocaleString"> {
  toString(radix?: number): string;
  toFixed(digits?: number): string;
  valueOf(): number;
}
interface $BigInt extends $Tagged<"BigInt">, $Methods<"toLocaleString"> { toString(radix?: number): string; valueOf(): bigint }
interface $Symbol extends $Tagged<string> {
  readonly description: string | undefined;
  toString(): string;
  valueOf(): symbol;
  [Symbol.toPrimitive]: $Method;
}
type $Edit = (...all: any[]) => string;
interface $String extends $ArrayLike<string>, $Iterable<string>, $Methods<
  | "charCodeAt" | "indexOf" | "lastIndexOf" | "localeCompare" | "match" | "search" | "codePointAt" | "includes"
  | "endsWith" | "startsWith" | "matchAll" | "at" | "anchor" | "big" | "blink" | "bold" | "fixed" | "fontcolor"
  | "fontsize" | "italics" | "link" | "small" | "strike" | "sub" | "sup"
>, Record<
  | "charAt" | "concat" | "replace" | "replaceAll" | "slice" | "substring" | "substr" | "toLowerCase" | "toUpperCase"
  | "toLocaleLowerCase" | "toLocaleUpperCase" | "trim" | "trimStart" | "trimEnd" | "trimLeft" | "trimRight"
  | "normalize" | "repeat" | "padStart" | "padEnd",
  $Edit
> {
  split(separator: string | RegExp, limit?: number): string[];
  toString(): string;
  valueOf(): string;
}
interface $Tagged<Tag> { readonly [Symbol.toStringTag]: Tag }
interface $ArrayLike<Item> { readonly length: number; readonly [index: number]: Item }
interface $Iterable<Item> { [Symbol.iterator](): Iterator<Item> }
type IteratorResult<Item, Result = any> = { done?: false; value: Item } | { done: true; value: Result };
interface $Iterator<Item> { next(): IteratorResult<Item>; return?: $Method; throw?: $Method }
interface $IterableIterator<Item> extends $Iterator<Item>, $Iterable<Item> {}
interface $Generator<Item, Result> extends $Iterable<Item>, $Methods<"return" | "throw"> { next(): IteratorResult<Item, Result> }
interface $AsyncIterable<Item> { [Symbol.asyncIterator](): AsyncIterator<Item> }
interface $AsyncIterator<Item> { next(): Promise<IteratorResult<Item>>; return?: $Method; throw?: $Method }
interface $AsyncIterableIterator<Item> extends $AsyncIterator<Item>, $AsyncIterable<Item> {}
interface $AsyncGenerator<Item, Result> extends $AsyncIterable<Item>, $Methods<"return" | "throw"> {
  next(): Promise<IteratorResult<Item, Result>>;
}
interface $List<Item> extends $Iterable<Item>, $Methods<
  | "toString" | "toLocaleString" | "slice" | "indexOf" | "lastIndexOf" | "every" | "some" | "forEach" | "filter"
  | "reduce" | "reduceRight" | "find" | "findIndex" | "findLast" | "findLastIndex" | "entries" | "keys"
  | "values" | "includes" | "at" | "toReversed" | "toSorted" | "with"
> {
  join(separator?: string): string;
}
interface $ReadonlyArray<Item> extends $ArrayLike<Item>, $List<Item>, $Methods<"concat" | "flat" | "flatMap" | "toSpliced"> {
  map<Result>(change: (item: Item, index: number) => Result): Result[];
  slice(start?: number, end?: number): Item[];
  readonly [Symbol.unscopables]: $Unknown;
}
interface $Array<Item> extends $ReadonlyArray<Item>, $Methods<"reverse" | "sort" | "splice" | "fill" | "copyWithin"> {
  length: number;
  [index: number]: Item;
  push(...items: Item[]): number;
  unshift(...items: Item[]): number;
  pop(): Item | undefined;
  shift(): Item | undefined;
}
interface $Collection<Key, Entry> extends $Iterable<Entry>, $Methods<"forEach" | "entries" | "keys" | "values"> {
  readonly size: number;
  has(key: Key): boolean;
}
interface $ReadonlySet<Item> extends $Collection<Item, Item>, $Methods<
  | "union" | "intersection" | "difference" | "symmetricDifference" | "isSubsetOf" | "isSupersetOf"
  | "isDisjointFrom"
> {}
interface $Set<Item> extends $ReadonlySet<Item>, $WeakSet<Item>, $Methods<"clear"> {}
interface $WeakSet<Item> extends $Tagged<string>, $Methods<"add" | "delete"> { has(item: Item): boolean }
interface $ReadonlyMap<Key, Value> extends $Collection<Key, [Key, Value]> { get(key: Key): Value | undefined }
interface $Map<Key, Value> extends $ReadonlyMap<Key, Value>, $WeakMap<Key, Value>, $Methods<"clear"> {}
interface $WeakMap<Key, Value> extends $Tagged<string>, $Methods<"set" | "delete"> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
}
interface $WeakRef<Target> extends $Tagged<"WeakRef"> { deref(): Target | undefined }
interface $AbortSignal extends $Methods<"throwIfAborted" | "addEventListener" | "removeEventListener" | "dispatchEvent"> {
  readonly aborted: boolean;
  readonly reason: any;
  onabort: $Method | null;
}
interface $AbortController { readonly signal: AbortSignal; abort(reason?: any): void }
interface $Thenable<Value> { then(done: (value: Value, ...more: any) => any, ...more: any): any }
interface $PromiseLike<Value> { then(done?: ((value: Value) => unknown) | null, failed?: $Unknown): $Unknown }
interface $Promise<Value> extends $PromiseLike<Value>, $Tagged<string>, $Methods<"catch" | "finally"> {}
type $DatePart = "FullYear" | "Month" | "Date" | "Hours" | "Minutes" | "Seconds" | "Milliseconds";
interface $Date extends Record<
  `get${"" | "UTC"}${$DatePart | "Day"}` | "getTime" | "getTimezoneOffset" | "valueOf",
  () => number
>, Record<
  `to${"" | "Date" | "Time" | "UTC" | "ISO"}String`,
  () => string
>, $Methods<`set${"" | "UTC"}${$DatePart}` | "setTime" | `toLocale${"" | "Date" | "Time"}String`> {
  toJSON(key?: any): string;
  [Symbol.toPrimitive]: $Method;
}
interface $RegExp extends $Methods<"exec" | "compile">, Readonly<Record<
  "global" | "ignoreCase" | "multiline" | "sticky" | "unicode" | "dotAll" | "hasIndices",
  boolean
>> {
  readonly source: string;
  readonly flags: string;
  lastIndex: number;
  test(text: string): boolean;
  [Symbol.match]: $Method;
}
interface $URL extends Record<
  "hash" | "host" | "hostname" | "href" | "password" | "pathname" | "port" | "protocol" | "search" | "username",
  string
> {
  readonly origin: string;
  readonly searchParams: $Unknown;
  toString(): string;
  toJSON(): string;
}
interface $Blob extends $Methods<"arrayBuffer" | "bytes" | "slice" | "stream" | "text"> { readonly size: number; readonly type: string }
interface $File extends $Blob { readonly name: string; readonly lastModified: number; readonly webkitRelativePath: string }
interface $ArrayBuffer extends $Tagged<string>, $Methods<"slice" | "resize" | "transfer"> { readonly byteLength: number }
interface $ArrayBufferView { readonly buffer: ArrayBuffer; readonly byteLength: number; readonly byteOffset: number }
interface $DataView extends $ArrayBufferView, $Tagged<string>,
  $Methods<`${"get" | "set"}${`${"Int" | "Uint"}${8 | 16 | 32}` | `Float${32 | 64}` | `Big${"Int" | "Uint"}64`}`> {}
interface $TypedArray<Tag, Item, Self> extends $ArrayBufferView, $ArrayLike<Item>, $List<Item>, $Tagged<Tag>,
  $Methods<
  | "map" | "reverse" | "sort" | "fill" | "copyWithin" | "set"
> {
  readonly BYTES_PER_ELEMENT: number;
  slice(start?: number, end?: number): Self;
  subarray(start?: number, end?: number): Self;
}
interface $Int8Array extends $TypedArray<"Int8Array", number, Int8Array> {}
interface $Uint8Array extends $TypedArray<"Uint8Array", number, Uint8Array> {}
interface $Uint8ClampedArray extends $TypedArray<"Uint8ClampedArray", number, Uint8ClampedArray> {}
interface $Int16Array extends $TypedArray<"Int16Array", number, Int16Array> {}
interface $Uint16Array extends $TypedArray<"Uint16Array", number, Uint16Array> {}
interface $Int32Array extends $TypedArray<"Int32Array", number, Int32Array> {}
interface $Uint32Array extends $TypedArray<"Uint32Array", number, Uint32Array> {}
interface $Float16Array extends $TypedArray<"Float16Array", number, Float16Array> {}
interface $Float32Array extends $TypedArray<"Float32Array", number, Float32Array> {}
interface $Float64Array extends $TypedArray<"Float64Array", number, Float64Array> {}
interface $BigInt64Array extends $TypedArray<"BigInt64Array", bigint, BigInt64Array> {}
interface $BigUint64Array extends $TypedArray<"BigUint64Array", bigint, BigUint64Array> {}

// What operators give.
type $Truthy<Value> = Value extends null | undefined | false | 0 | "" ? never : Value;
type $Falsy<Value> = Value extends null | undefined | false ? Value : Value extends object ? never : Value & (0 | "");
type $TypeName = "string" | "number" | "bigint" | "boolean" | "symbol" | "undefined" | "object" | "function";
type $Sum<Left, Right> = true extends $IsString<Left> | $IsString<Right> ? string : 0 extends 1 & (Left | Right) ? any : number;
type $IsString<Value> = 0 extends 1 & Value ? false : [Value] extends [string] ? true : false;
type $Spread<List> = List extends Iterable<infer Item> ? Item[] : any[];

// The runtime's own values: $globalMath is Math.
declare const $globalglobalThis: { Float16Array: { prototype: Float16Array } } & $Unknown;
declare const $globalNaN: number;
declare const $globalInfinity: number;
declare const $globalparseInt: (text: string, radix?: number) => number;
declare const $globalparseFloat: (text: string) => number;
interface $Constructor<Value> { new (...all: any[]): Value; (value?: any): Value; readonly prototype: Value }
type StringConstructor = $Constructor<string>;
type BooleanConstructor = $Constructor<boolean>;
type NumberConstructor = typeof $globalNumber;
type DateConstructor = typeof $globalDate;
type ObjectConstructor = typeof $globalObject;
declare const $globalString: StringConstructor;
declare const $globalBoolean: BooleanConstructor;
declare const $globalBigInt: (value: any) => bigint;
declare const $globalDate: { new (...all: any[]): Date; (): string; readonly prototype: Date; now(): number; parse(text: string): number };
declare const $globalJSON: { parse(text: string): any; stringify(value: any, ...more: any[]): string };
declare const $globalNumber: $Constructor<number> & Record<
  "MAX_VALUE" | "MIN_VALUE" | "MAX_SAFE_INTEGER" | "MIN_SAFE_INTEGER" | "EPSILON" | "NaN" | `${"POSI" | "NEGA"}TIVE_INFINITY`,
  number
>;
declare const $globalMath: Record<"E" | "PI" | "LN2" | "LN10" | "LOG2E" | "LOG10E" | "SQRT2" | "SQRT1_2", number> & Record<
  | "abs" | "ceil" | "floor" | "round" | "trunc" | "sign" | "min" | "max" | "pow" | "sqrt" | "exp" | "log" | "log2"
  | "log10" | "sin" | "cos" | "tan" | "atan2" | "hypot" | "random",
  (...all: number[]) => number
>;
declare const $globalObject: {
  new (value?: any): Object;
  (value?: any): any;
  keys(object: {}): string[];
  values<Value>(object: { [name: string]: Value } | ArrayLike<Value>): Value[];
  values(object: {}): any[];
  entries<Value>(object: { [name: string]: Value } | ArrayLike<Value>): [string, Value][];
  entries(object: {}): [string, any][];
  assign<Target, Source>(target: Target, source: Source): Target & Source;
  assign<Target, First, Second>(target: Target, first: First, second: Second): Target & First & Second;
};
declare const $globalSymbol: {
  readonly iterator: unique symbol;
  readonly asyncIterator: unique symbol;
  readonly toStringTag: unique symbol;
  readonly toPrimitive: unique symbol;
  readonly hasInstance: unique symbol;
  readonly unscopables: unique symbol;
  readonly species: unique symbol;
  readonly match: unique symbol;
  readonly matchAll: unique symbol;
  readonly replace: unique symbol;
  readonly search: unique symbol;
  readonly split: unique symbol;
  readonly isConcatSpreadable: unique symbol;
  readonly dispose: unique symbol;
  readonly asyncDispose: unique symbol;
  readonly metadata: unique symbol;
};
