{
  // Shows the sections whose state is ticked and whose text has every word of the search.
  // The address may give the search as #search=add, or the ticked kinds as #show=KIND,KIND
  const filters = /** @type {HTMLFormElement} */ (document.getElementById("filters"));
  const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
  const count = /** @type {HTMLElement} */ (document.getElementById("shown"));
  const boxes = /** @type {HTMLInputElement[]} */ ([...filters.querySelectorAll("[type=checkbox]")]);
  const sections = [...document.querySelectorAll("section")];
  const texts = sections.map((section) => (section.textContent ?? "").toLowerCase());

  /** @returns {void} */
  const apply = () => {
    const states = boxes.filter((box) => box.checked).map((box) => box.value);
    const words = search.value.toLowerCase().split(/\s+/);
    sections.forEach((section, index) => {
      section.hidden = !states.includes(section.dataset.state ?? "") || !words.every((word) => texts[index].includes(word));
    });
    const shown = sections.filter((section) => !section.hidden).length;
    count.textContent = `${shown} of ${sections.length} shown`;
  };

  const wanted = new URLSearchParams(location.hash.slice(1));
  search.value = wanted.get("search") ?? "";
  const wantedStates = wanted.get("show")?.split(",");
  if (wantedStates) {
    boxes.forEach((box) => (box.checked = wantedStates.includes(box.value)));
  }
  filters.addEventListener("input", apply);
  filters.addEventListener("submit", (event) => event.preventDefault());
  apply();

  // A link may lead to what the search has hidden.
  document.addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a");
    const target = document.getElementById(link?.getAttribute("href")?.slice(1) ?? "");
    if (target && !target.checkVisibility()) {
      filters.reset();
      apply();
    }
  });
}
