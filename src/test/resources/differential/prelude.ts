// What the generated type expressions are built from.
declare const mark: unique symbol;
enum Tide { Ebb = "ebb", Flood = "flood" }
enum Deck { Lower, Upper }
type Id = string & { readonly [mark]: "Id" };
interface Boat { readonly id: number; name: string; draft?: number; crew: { first: string; last?: string | null }[] }
interface Link { a: number; next?: Link; self?: this }
interface Chain extends Link { b: "x" }
type Cargo = { kind: "a"; a: number } | { kind: "b"; b?: boolean };
declare class Safe { private code: number; a: string; static b: 1 }

type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type Fits<A, B> = A extends B ? "yes" : "no";
type FitsWhole<A, B> = [A] extends [B] ? "yes" : "no";
type At<T, K> = K extends keyof T ? T[K] : "none";
type PickAny<T, K> = Pick<T, K & keyof T>;
type KeysOfType<T, V> = { [K in keyof T]-?: T[K] extends V ? K : never }[keyof T];
type LooselyPicked<T, V> = Pick<T, { [K in keyof T]: T[K] extends V ? K : never }[keyof T]>;
type Without<T, V> = { [K in keyof T as T[K] extends V ? never : K]: T[K] };
type Merge<A, B> = Omit<A, keyof B> & B;
type Concat<A, B> = A extends readonly unknown[] ? (B extends readonly unknown[] ? [...A, ...B] : 0) : 1;
type Join<A, B> = A extends string | number ? (B extends string | number | boolean ? `${A}-${B}` : 0) : 1;

type Flat<T> = { [K in keyof T]: T[K] };
type Mutable<T> = { -readonly [K in keyof T]: T[K] };
type Boxed<T> = { [K in keyof T]: { value: T[K] } };
type Prefixed<T> = { [K in keyof T as `on${Capitalize<K & string>}`]: T[K] };
type Values<T> = T[keyof T];
type OptionalKeys<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? K : never }[keyof T];
type WritableKeys<T> = { [K in keyof T]-?: Same<Pick<T, K>, Mutable<Pick<T, K>>> extends true ? K : never }[keyof T];
type DeepPartial<T> = T extends Function | Date ? T : T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T;
type Sent<T> = T extends { toJSON(): infer R } ? R : T extends object ? { [K in keyof T]: Sent<T[K]> } : T;
type AllOf<U> = (U extends unknown ? (all: U) => void : never) extends (all: infer I) => void ? I : never;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type Item<T> = T extends Iterable<infer E> ? E : "none";
type Head<T> = T extends readonly [infer H, ...unknown[]] ? H : "none";
type Tail<T> = T extends readonly [unknown?, ...infer R] ? R : "none";
type Last<T> = T extends readonly [...unknown[], infer L] ? L : "none";
type Reverse<T> = T extends readonly [infer H, ...infer R] ? [...Reverse<R>, H] : [];
type Length<T> = T extends { length: infer L } ? L : "none";
type MemberA<T> = T extends { a?: infer A } ? [A] : "none";
type Entry<T> = T extends Record<infer K, infer V> ? [K, V] : "none";
type Result<T> = T extends (...all: never) => infer R ? R : "none";
type Arguments<T> = T extends (...all: infer A) => unknown ? A : "none";
type Split<S> = S extends `${infer H}-${infer R}` ? [H, ...Split<R>] : [S];
type Letters<S> = S extends `${infer H}${infer R}` ? H | Letters<R> : never;
type Spelled<S> = S extends `${infer N extends number | boolean}` ? N : "none";
type Shout<S> = S extends string ? Uppercase<S> : S;
