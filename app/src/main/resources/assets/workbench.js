"use strict";
// Conveniences only: every page works without them.
for (const all of document.querySelectorAll("[data-tick-all]")) {
  all.addEventListener("change", () => {
    for (const box of all.form.querySelectorAll("input[name=finding]")) {
      box.checked = all.checked;
    }
  });
}

for (const kind of document.querySelectorAll("select[name=kind]")) {
  const demandText = () => { kind.form.elements.text.required = ["waive", "ask", "reply"].includes(kind.value); };
  kind.addEventListener("change", demandText);
  demandText();
}

// The checklist has a form for each question, and one name signs them all.
document.getElementById("signer")?.addEventListener("input", (event) => {
  for (const author of document.querySelectorAll("input[name=author]")) {
    author.value = event.target.value;
  }
});

for (const zone of document.querySelectorAll(".drop")) {
  zone.addEventListener("dragover", (event) => event.preventDefault());
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.querySelector("input").files = event.dataTransfer.files;
  });
}
