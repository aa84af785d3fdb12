// The pages are complete without this script. It adds the search and the graph's highlighting.
"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function enableFilter(form) {
  const claims = new Map(all("[data-id]").map((row) => [row.dataset.id, row]));

  function apply() {
    const { search, status, kind, shown } = form.elements;
    const words = search.value.toLowerCase().split(/\s+/);
    const matches = ({ dataset }, signatures) =>
      (!status.value || status.value.split(" ").includes(dataset.status)) &&
      (!kind.value || kind.value === dataset.kind) &&
      words.every((word) => `${dataset.text} ${signatures}`.toLowerCase().includes(word));

    for (const row of claims.values()) row.hidden = !matches(row, row.dataset.signatures);
    for (const matrix of all(".matrix")) {
      const columns = new Set();
      for (const row of all("[data-signature]", matrix)) {
        const found = all("td a", row)
          .map((mark) => mark.parentNode.dataset.claim)
          .filter((id) => matches(claims.get(id), row.dataset.signature));
        found.forEach((id) => columns.add(id));
        row.hidden = !found.length;
      }
      for (const cell of all("[data-claim]", matrix)) cell.hidden = !columns.has(cell.dataset.claim);
    }
    for (const group of all("[data-group]")) {
      group.hidden = all("[data-id], [data-signature]", group).every((row) => row.hidden);
    }
    shown.value = `${all("[data-id]:not([hidden])").length} of ${claims.size} obligations`;
  }

  form.hidden = false;
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  // Going back restores the form's values after this script has run.
  window.addEventListener("pageshow", apply);
  apply();
}

function enableHighlight(graph) {
  const edges = all("path", graph);

  function reach(start, from, to) {
    const found = new Set([start]);
    for (const name of found) {
      for (const { dataset } of edges) if (dataset[from] === name) found.add(dataset[to]);
    }
    return found;
  }

  function show(name) {
    const sides = [reach(name, "from", "to"), reach(name, "to", "from")];
    for (const item of all("path, a", graph)) {
      const { module, from = module, to = module } = item.dataset;
      const related = sides.some((side) => side.has(from) && side.has(to));
      item.classList.toggle("faded", Boolean(name) && !related);
    }
  }

  for (const node of all("a", graph)) {
    for (const on of ["mouseenter", "focus"]) node.addEventListener(on, () => show(node.dataset.module));
    for (const off of ["mouseleave", "blur"]) node.addEventListener(off, () => show(null));
  }
  graph.scrollLeft = (graph.scrollWidth - graph.clientWidth) / 2;
}

all("#filter").forEach(enableFilter);
all(".graph").forEach(enableHighlight);
