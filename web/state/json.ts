/** Whether two values would be written as the same JSON, whatever the order of their keys. */
export function sameJson(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!one || !other || typeof one !== "object" || typeof other !== "object") return false;
  if (Array.isArray(one) || Array.isArray(other)) {
    return (
      Array.isArray(one) &&
      Array.isArray(other) &&
      one.length === other.length &&
      one.every((item, index) => sameJson(item, other[index]))
    );
  }
  return Object.keys({ ...one, ...other }).every((key) =>
    sameJson(Reflect.get(one, key), Reflect.get(other, key)),
  );
}

/** The value of a JSON text, or undefined if the text is broken. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** As `parsed`, but also undefined if parsing loses something: a number's digits, or a repeated key. */
export function parsedWhole(text: string): unknown {
  const value = parsed(text);
  const written = JSON.stringify(value) ?? "";
  const isWhole = written === text || written.replace(/\s/g, "") === text.replace(/\s/g, "");
  return isWhole ? value : undefined;
}
