import { watchHostTheme } from "./theme.js";

/** Calls back when the element's width or its host's theme may have changed. */
export function watchHost(element: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  // The element may have been moved into a document other than the script's.
  const host = element.ownerDocument.defaultView ?? window;
  let width = element.clientWidth;
  const observer = new host.ResizeObserver(() => {
    if (element.clientWidth === width) return;
    width = element.clientWidth;
    // In the next frame, since drawing again changes the height that is being observed.
    host.requestAnimationFrame(onChange);
  });
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
  watchHostTheme(element, onChange, signal);
}

/** A style sheet belongs to one document, and an element that moves to another loses it. */
export function restoreStyles(root: ShadowRoot, css: string): void {
  const host = root.ownerDocument.defaultView;
  if (!host || root.adoptedStyleSheets.length > 0) return;
  const sheet = new host.CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet];
}
