import type { Description } from "../../wasm/api/index.js";
import { Query } from "./query.js";
import type { Session } from "./session.js";

/** A pinned design, and what the panels ask about it. */
export class Pin {
  readonly description: Query<"describe">;
  readonly result: Query<"analyze">;
  readonly sweep: Query<"sweep">;

  constructor(
    session: Session,
    readonly text: string,
  ) {
    this.description = new Query(session, "describe");
    this.result = new Query(session, "analyze");
    this.sweep = new Query(session, "sweep");
  }
}

/** The session's pinned designs. The panels share them, so each answer is asked for once. */
export class Pins {
  private known = new Map<string, Pin>();

  constructor(private readonly session: Session) {}

  list(): Pin[] {
    const { session, known } = this;
    this.known = new Map(
      session.pinned.map((text) => [text, known.get(text) ?? new Pin(session, text)]),
    );
    return [...this.known.values()];
  }
}

const texts = new WeakMap<Description, string>();

/** A design as it is pinned. It is written once, since its operands may be megabytes. */
export function pinText(description: Description): string {
  const text = texts.get(description) ?? JSON.stringify(description.design);
  texts.set(description, text);
  return text;
}
