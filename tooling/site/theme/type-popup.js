const MARGIN = 8;

/** Shows the type of the name that the reader points at, or taps, in an example. */
export function showTypesOnHover() {
  const popup = Object.assign(document.createElement("div"), {
    className: "type-popup",
    role: "tooltip",
    hidden: true,
  });
  const [type, docs] = ["pre", "p"].map((tag) => popup.appendChild(document.createElement(tag)));
  document.body.append(popup);

  document.addEventListener("mouseover", ({ target }) => {
    if (popup.contains(target)) return;
    const name = target.closest("[data-type]");
    popup.hidden = !name;
    if (!name) return;
    type.textContent = name.dataset.type;
    docs.textContent = name.dataset.docs;
    placeBeside(name.getBoundingClientRect(), popup);
  });
  addEventListener("scroll", () => (popup.hidden = true), { passive: true });
}

function placeBeside({ left, top, bottom }, popup) {
  // Its width depends on the room to its right, so it is measured at the left edge.
  popup.style.left = "0";
  const { offsetWidth, offsetHeight } = popup;
  const furthest = document.documentElement.clientWidth - offsetWidth - MARGIN;
  popup.style.left = `${Math.max(MARGIN, Math.min(left, furthest))}px`;
  popup.style.top = `${bottom + offsetHeight > innerHeight ? top - offsetHeight : bottom}px`;
}
