import type { Failure } from "../../wasm/api/index.js";
import { sharedEngine } from "../engine/engine.js";
import type { Answer, Method, Service } from "../engine/protocol.js";

export interface QueryOwner {
  /** While true, no query starts: a newer design is on its way. */
  readonly checking: boolean;
  readonly running: Set<{ cancel(): void }>;
  asAnalysed(argument: unknown): unknown;
  update(): void;
}

const keyOf = (arg: unknown): unknown => (typeof arg === "object" ? JSON.stringify(arg) : arg);

/** One answer of the engine that a panel shows. It is asked for when it is first drawn. */
export class Query<M extends Method> {
  /** The last answer. It stays while the next one is on its way, so that nothing flickers. */
  value: Answer<M> | undefined;
  failure: Failure | undefined;
  private key: unknown[] | undefined;
  private controller: AbortController | undefined;

  constructor(
    private readonly owner: QueryOwner,
    private readonly method: M,
  ) {}

  get pending(): boolean {
    return this.controller !== undefined;
  }

  read(...given: Parameters<Service[M]>): Answer<M> | undefined {
    // A description holds the name, so it is the one answer that a new name changes.
    const args =
      this.method === "describe"
        ? given
        : (given.map((argument) => this.owner.asAnalysed(argument)) as typeof given);
    const key = args.map(keyOf);
    const known = this.key?.length === key.length && key.every((part, i) => part === this.key?.[i]);
    if (!known && !this.owner.checking) void this.fetch(key, args);
    return this.value;
  }

  cancel(): void {
    if (!this.controller) return;
    this.controller.abort();
    this.key = undefined;
    this.settle();
  }

  private settle(): void {
    this.controller = undefined;
    this.owner.running.delete(this);
  }

  private async fetch(key: unknown[], args: Parameters<Service[M]>): Promise<void> {
    this.cancel();
    this.key = key;
    this.controller = new AbortController();
    this.owner.running.add(this);
    try {
      this.value = await sharedEngine.ask(this.method, args, { signal: this.controller.signal });
      this.failure = undefined;
    } catch (error) {
      this.value = undefined;
      this.failure = error as Failure;
    }
    this.settle();
    this.owner.update();
  }
}
