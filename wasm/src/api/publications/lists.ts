import { DeltaHError } from "../../error.ts";

/** Checks an untyped caller's list, and each of its items by `read`, which is told its place. */
export function listArgument<T>(
  list: unknown,
  what: string,
  limit: number,
  read: (item: unknown, place: number) => T,
): T[] {
  if (!Array.isArray(list) && !(list instanceof Float64Array)) {
    throw new DeltaHError({ code: "out-of-range", message: `${what} must be a list.` });
  }
  if (list.length > limit) {
    const message = `${what} may number at most ${limit}, not ${list.length}.`;
    throw new DeltaHError({ code: "limit", message });
  }
  return Array.from(list as ArrayLike<unknown>, (item, index) => read(item, index + 1));
}

/** The fields of what should be an object; none if it is not. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>;
}
