// Conveniences only: every page works without this file.

document.addEventListener("keydown", (event) => {
  const isSubmit = event.key === "Enter" && (event.ctrlKey || event.metaKey);
  if (isSubmit && !event.isComposing && event.target.matches("textarea")) {
    event.target.form.requestSubmit();
  }
});

// Languages that were chosen count, even if Translate is pressed instead of Switch.
document.querySelector("select[name=pair]")?.addEventListener("change", (event) => {
  const form = document.getElementById("translate");
  if (form) form.elements.pair.value = event.target.value;
});

async function poll() {
  const part = document.querySelector("[data-poll]");
  if (!part) return;
  try {
    const response = await fetch(part.dataset.poll);
    if (response.ok) part.outerHTML = await response.text();
  } catch {
    // The server may be restarting.
  }
  setTimeout(poll, 1000);
}

poll();
