/** A host needs these to move its focus, close its dialogs and follow a slide clicker. */
const hostKeys = new Set(["Tab", "Escape", "PageUp", "PageDown"]);

const typedInto = "textarea, input:is([type=text], [type=number])";

function isOurs(event: KeyboardEvent): boolean {
  const target = event.target as Element;
  if (event.defaultPrevented || target.closest(".presenting")) return true;
  if (hostKeys.has(event.key)) return event.key.startsWith("Page") && target.matches("textarea");
  return !(event.ctrlKey || event.metaKey) || target.matches(typedInto);
}

/**
 * A deck hides a slide but leaves the focus in it, until the next frame or for good. This gives
 * the focus back if the element is out of sight, and tells whether it did.
 */
export function releaseHiddenFocus(event: KeyboardEvent): boolean {
  const root = event.currentTarget as Element;
  const path = event.composedPath();
  const isHidden =
    path
      .slice(path.indexOf(root))
      .some((node) => (node as Element).matches?.("[inert], [hidden]")) ||
    root.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) === false;
  if (isHidden) (event.target as HTMLElement).blur();
  return isHidden;
}

/** Keeps keys from the host, whose theme or slide deck would act on arrows and letters too. */
export class KeyFence {
  /** A key's keypress and keyup go where its keydown went. */
  private readonly kept = new Set<string>();

  /** For the element's root, after its panels have had the key. */
  guard(event: KeyboardEvent): void {
    if (event.type === "keydown") {
      if (isOurs(event)) this.kept.add(event.code);
      else this.kept.delete(event.code);
    }
    if (this.kept.has(event.code)) event.stopPropagation();
    if (event.type === "keyup") this.kept.delete(event.code);
  }
}
