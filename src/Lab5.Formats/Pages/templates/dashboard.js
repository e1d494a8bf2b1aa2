"use strict";
const table = document.querySelector("#students table");
const [search, clear, found, more] = ["search", "clear", "found", "more"].map(id => document.getElementById(id));
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

// Case and accents do not count, so "семен" finds "Семён".
const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const rows = Array.from(table.tBodies[0].rows, (element, place) =>
  ({ element, place, text: plain(`${element.firstChild.textContent} ${element.lastChild.textContent}`) }));

// The chosen group has one bit for each row; null is everybody.
let group = null;

function count(shown) {
  found.value = found.dataset.text.replace("%", shown);
  more.hidden = shown <= 200 || !table.classList.contains("paged");
}

function show() {
  const wanted = plain(search.value).split(/\s+/);
  const shown = rows.filter(({ place, text }) =>
    (group === null || (group.charCodeAt(place >> 3) >> (place & 7)) & 1) && wanted.every(word => text.includes(word)));
  table.tBodies[0].replaceChildren(...shown.map(row => row.element));
  count(shown.length);
}

// A row with no score has no rank: it goes last in both directions.
function sort(header) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  for (const row of rows) {
    row.key = row.element.cells[header.cellIndex].textContent.trim();
    row.blank = "numbers" in header.dataset ? !/^\d/.test(row.key) : row.key === "";
  }
  rows.sort((a, b) => a.blank - b.blank || sign * collator.compare(a.key, b.key) || a.place - b.place);
  show();
}

function choose(link) {
  group = link ? atob(link.dataset.rows) : null;
  clear.hidden = !link;
  clear.textContent = link?.dataset.about ?? "";
  search.value = "";
  show();
}

search.addEventListener("input", show);
clear.addEventListener("click", () => { choose(null); search.focus(); });
more.addEventListener("click", () => { table.classList.remove("paged"); more.hidden = true; table.parentElement.focus({ preventScroll: true }); });
table.tHead.addEventListener("click", event => event.target.closest("button") && sort(event.target.closest("th")));
document.addEventListener("click", event => event.target.matches(".pick") && choose(event.target));
count(rows.length);
