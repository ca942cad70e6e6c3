// Comparing and copying instances of classes, such as a dayjs date, a Decimal or a MobX model.
import { warnOnce } from "./misuse.ts";

declare const process: { env: { NODE_ENV?: string } };

type Fields = Record<string, unknown>;
type Equal = (a: unknown, b: unknown) => boolean;

const FAILED = Symbol();
/** A getter may return a new instance that has the same getter, so comparing what getters return has to stop. */
const MAX_GETTER_DEPTH = 2;

const accessorsByPrototype = new WeakMap<object, Map<string, PropertyDescriptor>>();
const copies = new WeakSet<object>();

/** The getters that an instance inherits from its class and from the classes above that. */
function accessorsOf(instance: object): ReadonlyMap<string, PropertyDescriptor> {
  const prototype: object | null = Object.getPrototypeOf(instance);
  if (!prototype || !Object.getPrototypeOf(prototype)) return new Map();
  let accessors = accessorsByPrototype.get(prototype);
  if (!accessors) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get);
    accessorsByPrototype.set(prototype, (accessors = new Map([...accessorsOf(prototype), ...own])));
  }
  return accessors;
}

/** Getters and methods throw on a copy if they use a `#private` field, which cannot be copied. */
function tryReading(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return FAILED;
  }
}

function resultOf(instance: object, method: string, ...args: unknown[]): unknown {
  return tryReading(() => Reflect.apply(Reflect.get(instance, method), instance, args));
}

function define(instance: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(instance, key, { value, enumerable, writable: true, configurable: true });
}

/** The names of an instance's data: its own properties, and those that its class has a getter and a setter for. */
export function fieldsOf(instance: object): string[] {
  const settable = [...accessorsOf(instance)].filter(([, { set }]) => set).map(([key]) => key);
  return [...new Set([...Object.keys(instance), ...settable])];
}

/** A shallow copy of the same class. It shares no MobX state with the original, so editing it notifies no observer. */
export function copyInstance(original: Fields): Fields {
  const copy: Fields = Object.create(Object.getPrototypeOf(original));
  const accessors = accessorsOf(original);
  for (const [key, { enumerable = false, get }] of Object.entries(Object.getOwnPropertyDescriptors(original))) {
    // MobX hides a class's getter behind one of its own, which only works on the original.
    if (enumerable || !get || !accessors.has(key)) define(copy, key, original[key], enumerable);
  }
  // A getter that reads private state does not work on the copy, so the copy gets its present value.
  for (const [key, { set }] of accessors) {
    const value = tryReading(() => original[key]);
    const copied = tryReading(() => copy[key]);
    if (value !== FAILED && (copied === FAILED || (copied === undefined && value !== undefined))) {
      define(copy, key, value, !!set);
    }
  }
  copies.add(copy);
  return copy;
}

/** Sets a property of a copy. A setter may write into a nested object, so those are cloned before it runs. */
export function setField(copy: Fields, key: string, value: unknown, clone: (value: unknown) => unknown): void {
  const accessor = Object.hasOwn(copy, key) ? undefined : accessorsOf(copy).get(key);
  if (accessor && !accessor.set) return define(copy, key, value, true);
  if (accessor) for (const own of Object.keys(copy)) copy[own] = clone(copy[own]);
  copy[key] = value;
}

/** The text or number that a date, a decimal or the like is saved as. `undefined` for any other instance. */
export function scalarOf(instance: object): unknown {
  const json = copies.has(instance) ? undefined : resultOf(instance, "toJSON");
  return json === FAILED || Object(json) === json ? undefined : json;
}

/** The pairs that the comparison under way has met. Models often refer to each other, which would recurse for ever. */
const met = new Map<object, object>();
let getterDepth = 0;

function equalsByMethod(a: object, b: object): boolean {
  const answer = resultOf(a, "equals", b);
  if (process.env.NODE_ENV !== "production" && answer === FAILED) {
    warnOnce(
      Object.getPrototypeOf(a),
      "equality",
      `instances of ${a.constructor?.name} show none of their data, so each one counts as a change, and new ones in \`values\` reset the form. Give the class getters, toJSON() or equals().`,
    );
  }
  return answer === true;
}

function isCollection(instance: object): instance is Iterable<unknown> {
  return instance instanceof Map || instance instanceof Set;
}

function haveEqualContent(a: Fields, b: Fields, equal: Equal): boolean {
  if (isCollection(a) && isCollection(b)) return equal([...a], [...b]);
  // The fields of a date or a decimal include caches, which differ between equal ones.
  const [scalar, otherScalar] = [scalarOf(a), scalarOf(b)];
  if (scalar !== undefined && otherScalar !== undefined) return Object.is(scalar, otherScalar);

  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  // Promises, buffers and DOM nodes keep their content where it cannot be read.
  if (!keys.size && Symbol.toStringTag in a) return false;
  for (const key of keys) {
    const [one, other] = [a[key], b[key]];
    if (!(typeof one === "function" && typeof other === "function") && !equal(one, other)) return false;
  }

  // Private fields show only through getters and methods.
  const readings = [
    ...[...accessorsOf(a).keys()].map((key) => [a, b].map((instance) => tryReading(() => instance[key]))),
    ...["toJSON", "valueOf", "toString"].map((method) => [resultOf(a, method), resultOf(b, method)]),
  ].filter(([one, other]) => one !== FAILED && other !== FAILED && one !== a && one !== "[object Object]");
  if (!keys.size && !readings.length) return equalsByMethod(a, b);
  getterDepth++;
  try {
    return readings.every(
      ([one, other]) => (Object(one) === one && getterDepth > MAX_GETTER_DEPTH) || equal(one, other),
    );
  } finally {
    getterDepth--;
  }
}

/** Whether two objects are of one class and hold the same data. Two files are never equal, whatever their names. */
export function equalInstances(a: Fields, b: Fields, equal: Equal): boolean {
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || a instanceof Blob) return false;
  if (met.get(a) === b) return true;
  const isOutermost = !met.size;
  met.set(a, b);
  try {
    return haveEqualContent(a, b, equal);
  } finally {
    if (isOutermost) met.clear();
  }
}
