/** What the page keeps between visits. */
export interface Saved {
  version: 1;
  pinned: string[];
  theme: "auto" | "light" | "dark";
}

const key = "medcal:1";

/** Storage may be forbidden, full or changed by hand; the page works without it. */
export function loadSaved(): Saved {
  try {
    const { pinned, theme } = JSON.parse(localStorage.getItem(key) ?? "{}");
    return {
      version: 1,
      pinned: Array.isArray(pinned) ? pinned.filter((design) => typeof design === "string") : [],
      theme: theme === "light" || theme === "dark" ? theme : "auto",
    };
  } catch {
    return { version: 1, pinned: [], theme: "auto" };
  }
}

/** Says whether the change was kept. */
export function save(changes: Partial<Saved>): boolean {
  try {
    localStorage.setItem(key, JSON.stringify({ ...loadSaved(), ...changes }));
    return true;
  } catch {
    return false;
  }
}

/** Calls back when another tab has saved. */
export function watchSaved(onChange: () => void): void {
  addEventListener("storage", (event) => event.key === key && onChange());
}
