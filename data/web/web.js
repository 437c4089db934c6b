// Comforts only: every page works without this script. It listens on the window alone, so that it
// keeps working when a page's body is replaced, after which "pageshow" is sent again.
"use strict";

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null} the nearest such element around the event's target
 */
function around(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/**
 * Files go to the form that they are dropped on, or else to the page's first.
 * @param {DragEvent} event
 */
function dropForm(event) {
  return /** @type {HTMLFormElement | null} */ (around(event, "form.drop") ?? document.querySelector("form.drop"));
}

/** @param {Element} form */
function fileInput(form) {
  return /** @type {HTMLInputElement} */ (form.querySelector("input[type=file]"));
}

/**
 * @param {Element} form
 * @param {boolean} busy
 */
function showBusy(form, busy) {
  const title = /** @type {HTMLElement} */ (form.querySelector(".zone strong"));
  title.dataset.invitation = title.dataset.invitation ?? title.textContent ?? "";
  title.textContent = (busy ? fileInput(form).dataset.busy : title.dataset.invitation) ?? "";
  form.classList.toggle("busy", busy);
}

/**
 * Sends the form as soon as it has files.
 * @param {HTMLFormElement} form
 */
function sendFiles(form) {
  const input = fileInput(form);
  const files = [...input.files ?? []];
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  form.querySelector("[role=alert]")?.remove();
  if (bytes > Number(input.dataset.mostBytes) || files.length > Number(input.dataset.mostFiles)) {
    const refusal = Object.assign(document.createElement("p"), {
      className: "notice bad", role: "alert", textContent: input.dataset.refusal,
    });
    input.value = "";
    form.append(refusal);
    refusal.scrollIntoView({ block: "nearest" });
  } else if (files.length > 0 && form.reportValidity()) {
    showBusy(form, true);
    form.requestSubmit();
  }
}

/** @param {Element | null} over */
function showDragging(over) {
  document.querySelectorAll("form.drop").forEach((form) => form.classList.toggle("dragging", form === over));
}

addEventListener("change", (event) => {
  const input = /** @type {HTMLInputElement | null} */ (around(event, "form.drop input[type=file]"));
  if (input?.form) {
    sendFiles(input.form);
  }
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files") && dropForm(event)) {
    event.preventDefault();
    showDragging(dropForm(event));
  }
});
addEventListener("dragleave", () => showDragging(null));
addEventListener("drop", (event) => {
  const form = dropForm(event);
  showDragging(null);
  if (form && event.dataTransfer?.files.length) {
    event.preventDefault();
    fileInput(form).files = event.dataTransfer.files;
    sendFiles(form);
  }
});

// Typing a remedy's value chooses that remedy.
addEventListener("input", (event) => {
  const choice = around(event, ".remedy")?.querySelector("input[type=radio]");
  if (choice instanceof HTMLInputElement) {
    choice.checked = true;
  }
});

addEventListener("click", (event) => around(event, ".outcome .close")?.parentElement?.remove());

// A double click would send a form twice, and only a log's first receipt shows its code.
let sent = false;
addEventListener("submit", (event) => {
  if (sent) {
    event.preventDefault();
  } else if (!event.submitter?.matches("[formaction^=download]")) {
    sent = true;
    setTimeout(() => { sent = false; }, 10000); // in case no answer comes
  }
}, true);

// One stray click must not lose a typed log, or the ticks.
addEventListener("input", (event) => around(event, "form.contribution, .typing form")?.classList.add("unsaved"));
addEventListener("beforeunload", (event) => {
  if (!sent && document.querySelector("form.unsaved")) {
    event.preventDefault();
  }
});

// Each mail has a form of its own, so saving one would lose what was ticked in the others.
addEventListener("submit", async (event) => {
  const pressed = /** @type {HTMLFormElement | null} */ (around(event, "form.contribution"));
  const unsaved = [...document.forms].filter((form) => form.matches(".unsaved"));
  if (!pressed || event.defaultPrevented || unsaved.every((form) => form === pressed)) {
    return;
  }
  event.preventDefault();
  let shown = pressed;
  for (const form of unsaved) {
    const body = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
    const answer = await fetch(form.action, { method: "POST", body, redirect: "manual" }).catch(() => null);
    shown = answer?.type === "opaqueredirect" ? shown : form;
  }
  sent = true;
  shown.submit(); // again, for the page that confirms it or says why not
});

// The certificates take only PNG, and the browser can make that of any picture.
addEventListener("change", async (event) => {
  const longestSide = 1000;
  const input = /** @type {HTMLInputElement | null} */ (around(event, "input[name=logo]"));
  const file = input?.files?.[0];
  const picture = file && file.type !== "image/png" && await createImageBitmap(file).catch(() => null);
  if (input && file && picture) {
    const scale = Math.min(1, longestSide / Math.max(picture.width, picture.height));
    const canvas = Object.assign(document.createElement("canvas"), {
      width: Math.ceil(picture.width * scale), height: Math.ceil(picture.height * scale),
    });
    canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((png) => {
      const chosen = new DataTransfer();
      chosen.items.add(png ? new File([png], file.name, { type: png.type }) : file);
      input.files = chosen.files;
    });
  }
});

// Also after the Back button, which shows the page as it was left.
addEventListener("pageshow", () => {
  sent = false;
  for (const form of document.querySelectorAll("form.drop")) {
    if (form.classList.contains("busy")) {
      showBusy(form, false);
      fileInput(form).value = "";
    }
    form.classList.add("live");
  }
  document.querySelectorAll(".outcome .close").forEach((close) => close.removeAttribute("hidden"));
  // A link to a row takes the focus from its field. Typing there replaces what it holds.
  const field = document.querySelector(".row-form [autofocus]");
  if (field instanceof HTMLInputElement) {
    field.focus({ preventScroll: location.hash !== "#row" });
    field.select();
  }
});
