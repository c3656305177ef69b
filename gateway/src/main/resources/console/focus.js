/**
 * Keeps the keyboard's place when the focused element goes, as a row does after its ban is lifted. The focus moves to
 * the list that held it, or else to the page, instead of back to the top.
 * @param {HTMLElement} root
 */
export function keepFocusIn(root) {
  /** @type {(Element | null)[]} */
  let places = [];
  root.addEventListener("focusin", ({ target }) => {
    places = target instanceof Element ? [target, target.closest("ul"), root.querySelector("main")] : [];
  });
  const recover = () => {
    const place = places.find((element) => element?.isConnected);
    if (document.activeElement === document.body && place instanceof HTMLElement && place !== places[0]) {
      place.tabIndex = -1;
      place.focus({ preventScroll: true });
    }
  };
  new MutationObserver(recover).observe(root, { childList: true, subtree: true });
  document.addEventListener("close", () => setTimeout(recover), { capture: true });
}
