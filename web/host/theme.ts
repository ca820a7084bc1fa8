const darkPreference = ({ ownerDocument }: Element): MediaQueryList =>
  (ownerDocument.defaultView ?? window).matchMedia("(prefers-color-scheme: dark)");

/** Furo, Docusaurus and the PyData theme set data-theme; MkDocs Material has its own attribute. */
const marks = ["data-theme", "data-md-color-scheme", "data-bs-theme"];

function hasLightText(element: Element): boolean {
  // A canvas turns any CSS colour into sRGB.
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!canvas) return false;
  canvas.fillStyle = getComputedStyle(element).color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

function hasBackground(element: Element): boolean {
  const { parentElement: parent } = element;
  return (
    parent !== null &&
    (getComputedStyle(parent).backgroundColor !== "rgba(0, 0, 0, 0)" || hasBackground(parent))
  );
}

/** Goes by the host's own mark, and else by its text: a host with no dark mode stays light. */
export function hostIsDark(element: Element): boolean {
  for (const mark of marks) {
    const value = element.closest(`[${mark}]`)?.getAttribute(mark);
    if (value === "dark" || value === "slate") return true;
    if (value === "light" || value === "default") return false;
    // A painted host shows by its text whether "auto" really made it dark.
    if (value === "auto" && !hasBackground(element)) return darkPreference(element).matches;
  }
  return (
    element.closest("html.dark, body.dark") !== null ||
    hasLightText(element.parentElement ?? element)
  );
}

export function watchHostTheme(element: Element, onChange: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(onChange);
  for (const node of [element.ownerDocument.documentElement, element.ownerDocument.body]) {
    if (node) observer.observe(node, { attributeFilter: [...marks, "class", "style"] });
  }
  darkPreference(element).addEventListener("change", onChange, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
}
