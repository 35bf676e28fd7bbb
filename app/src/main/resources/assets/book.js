"use strict";
// Filters the book by words and by result.
const search = document.getElementById("search");
const tone = document.getElementById("tone");
const entries = document.querySelectorAll("[data-tones]");
const texts = new Map();

function textOf(entry) {
  if (!texts.has(entry)) {
    texts.set(entry, entry.textContent.toLowerCase());
  }
  return texts.get(entry);
}

function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  document.getElementById("overview").hidden = words.length > 0 || tone.value !== "";
  for (const entry of entries) {
    const hasTone = tone.value === "" || entry.dataset.tones.split(" ").includes(tone.value);
    entry.hidden = !hasTone || !words.every((word) => textOf(entry).includes(word));
  }
}

search.addEventListener("input", filter);
tone.addEventListener("change", filter);
