// Shows one view, and in it the rows whose state is ticked, that have the chosen kind of finding,
// and whose text has every word of the search. The address names a row, as #at-120.2 does, or gives
// the filters: #view=instructions&show=unexplained,explained&kind=time: different&search=add
const filters = /** @type {HTMLFormElement} */ (document.getElementById("filters"));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const kind = /** @type {HTMLSelectElement} */ (document.getElementById("kind"));
const count = /** @type {HTMLElement} */ (document.getElementById("shown"));
const tabs = /** @type {HTMLInputElement[]} */ ([...filters.querySelectorAll("[type=radio]")]);
const groups = /** @type {HTMLElement[]} */ ([...filters.querySelectorAll(".states")]);
const views = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".view")]);

/** @returns {void} */
function apply() {
  const chosen = tabs.find((tab) => tab.checked)?.value;
  views.forEach((view) => (view.hidden = view.id !== chosen));
  groups.forEach((group) => (group.hidden = group.dataset.view !== chosen));
  const ticked = filters.querySelectorAll(".states:not([hidden]) :checked");
  const states = /** @type {HTMLInputElement[]} */ ([...ticked]).map((box) => box.value);
  const words = search.value.toLowerCase().split(/\s+/);
  const rows = /** @type {HTMLElement[]} */ ([...(views.find((view) => !view.hidden)?.children ?? [])]);
  let [shown, all, isSectionEmpty] = [0, 0, true];
  // From the end, so that a heading knows whether anything under it is shown.
  for (const row of rows.reverse()) {
    if (row.dataset.state === undefined) {
      [row.hidden, isSectionEmpty] = [isSectionEmpty, true];
      continue;
    }
    const text = search.value ? (row.textContent ?? "").toLowerCase() : "";
    const hasKind = !kind.value || (row.dataset.kinds ?? "").split("|").includes(kind.value);
    row.hidden = !states.includes(row.dataset.state) || !hasKind || !words.every((word) => text.includes(word));
    isSectionEmpty = isSectionEmpty && row.hidden;
    shown += Number(!row.hidden);
    all += 1;
  }
  count.textContent = `${shown} of ${all} shown`;
}

/** @returns {void} */
function followAddress() {
  const target = document.getElementById(location.hash.slice(1));
  const wanted = new URLSearchParams(target ? "" : location.hash.slice(1));
  if (!target || target.closest("[hidden]") || !count.textContent) {
    const isFiltered = wanted.has("show") || wanted.has("search");
    const view = target?.closest(".view")?.id ?? wanted.get("view") ?? (isFiltered ? "instructions" : "");
    (tabs.find((tab) => tab.value === view) ?? tabs[0]).checked = true;
    [search.value, kind.value] = [wanted.get("search") ?? "", wanted.get("kind") ?? ""];
    const boxes = /** @type {HTMLInputElement[]} */ ([...filters.querySelectorAll("[type=checkbox]")]);
    boxes.forEach((box) => (box.checked = wanted.get("show")?.split(",").includes(box.value) ?? true));
    apply();
  }
  target?.scrollIntoView();
}

filters.addEventListener("input", apply);
filters.addEventListener("submit", (event) => event.preventDefault());
window.addEventListener("hashchange", followAddress);
followAddress();
