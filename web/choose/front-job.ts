import type {
  Description,
  Failure,
  NamedPoints,
  Search,
  SearchOptions,
} from "../../wasm/api/index.js";
import { Engine } from "../engine/engine.js";

const settingKeys = new WeakMap<Description, string>();

/** Equal for designs whose errors can be compared: the same width, encoding and operands. */
export function settingKey(description: Description): string {
  const { n, design } = description;
  const key = settingKeys.get(description) ?? JSON.stringify([n, design.encoding, design.inputs]);
  settingKeys.set(description, key);
  return key;
}

/** One search, and then the named adders, in a worker of their own that Cancel can end. */
export class FrontJob {
  state: "searching" | "naming" | "finished" | "cancelled" = "searching";
  /** The result, or the best front so far. */
  found: Search | undefined;
  named: NamedPoints["families"] = [];
  failure: Failure | undefined;
  share = 0;
  private readonly engine = new Engine();
  private foundText: string | undefined;

  constructor(
    readonly setting: string,
    readonly weighing: string,
    private readonly changed: () => void,
  ) {}

  get isBusy(): boolean {
    return this.state === "searching" || this.state === "naming";
  }

  /** The front as JSON, once it no longer changes. */
  get text(): string | undefined {
    if (this.state === "searching" || !this.found) return undefined;
    this.foundText ??= JSON.stringify(this.found, (key, value) =>
      key === "readable" ? undefined : value,
    );
    return this.foundText;
  }

  async run(design: string, options: SearchOptions): Promise<void> {
    const { metric, gates, cells } = options;
    try {
      this.found = await this.engine.ask("search", [options], {
        onWork: ({ done, total, soFar }) => this.record(done / total, soFar),
      });
      for (const point of this.found.front) point.design.inputs = undefined;
      this.state = "naming";
      this.changed();
      const named = await this.engine.ask("namedPoints", [design, { metric, gates, cells }]);
      this.named = named.families.filter(({ points }) => points.length > 0);
    } catch (error) {
      this.failure = error as Failure;
    }
    this.state = "finished";
    this.engine.stop();
    this.changed();
  }

  cancel(): void {
    this.engine.stop();
    if (this.isBusy) this.state = "cancelled";
  }

  private record(share: number, soFar: Search): void {
    // Most reports repeat the last front, which need not be drawn again.
    const isNews = share !== this.share || soFar.front.length !== this.found?.front.length;
    this.share = share;
    this.found = soFar;
    if (isNews) this.changed();
  }
}
