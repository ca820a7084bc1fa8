const mostEntries = 500;

/** Undo and redo. Changes that follow each other under one key, such as typing, are one step. */
export class History<State> {
  private past: State[] = [];
  private future: State[] = [];
  private lastKey: string | undefined;

  constructor(public present: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Says whether the change joined the one before it. */
  push(state: State, key?: string): boolean {
    const joins = key !== undefined && key === this.lastKey;
    if (!joins) this.past = [...this.past.slice(1 - mostEntries), this.present];
    this.present = state;
    this.future = [];
    this.lastKey = key;
    return joins;
  }

  /** Makes the next change a step of its own. */
  seal(): void {
    this.lastKey = undefined;
  }

  undo(): boolean {
    return this.move(this.past, this.future);
  }

  redo(): boolean {
    return this.move(this.future, this.past);
  }

  private move(from: State[], to: State[]): boolean {
    const state = from.pop();
    if (state === undefined) return false;
    to.push(this.present);
    this.present = state;
    this.seal();
    return true;
  }
}
