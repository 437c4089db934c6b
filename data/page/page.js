// Stands in for the server: clicks and forms go to the engine in a worker, and its pages come here.
// src/browser/engine.h describes both directions.

/**
 * @typedef {{name: string, data: string | null}} SentFile
 * @typedef {{address: string, posted?: boolean, fields?: string[][], files?: SentFile[], unsent?: object}} Asked
 * @typedef {{stopped?: string, work: string, address: string, html?: string,
 *            name: string, type: string, data: string}} Answer
 */

/** @param {string} id */
function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} base64 */
function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return bytes;
}

/** @param {string} id */
function carried(id) {
  return decode(part(id).textContent ?? "");
}

const settings = { ...document.body.dataset };
const notices = { noEngine: part("no-engine"), notKept: part("not-kept") };
const start = { code: carried("engine"), session: new TextDecoder().decode(carried("session")) };
const workerAddress = URL.createObjectURL(new Blob([carried("worker")], { type: "text/javascript" }));

/** @type {Worker | undefined} */
let worker;
let shownAddress = "page://engine/";
/** @type {string | undefined} the work in progress, if the browser will not keep it */
let unkeptWork;

/** The station's form as it was typed, until the engine has it. Written at once, so that a reload loses nothing. */
const unsent = (() => {
  const key = `emetrophy ${settings.session}`;
  /** @type {Pick<Storage, "getItem" | "setItem">} */
  let store;
  try {
    localStorage.setItem(key, localStorage.getItem(key) ?? "");
    store = localStorage;
  } catch {
    let held = "";
    store = { getItem: () => held, setItem: (_, text) => { held = text; } };
  }
  return { get: () => store.getItem(key) ?? "", set: (text = "") => store.setItem(key, text) };
})();

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore, key: string) => IDBRequest<T>} act
 * @returns {Promise<T>} once it is on the disk
 */
function inStore(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("emetrophy");
    opening.onupgradeneeded = () => opening.result.createObjectStore("work");
    opening.onerror = reject;
    opening.onsuccess = () => {
      const change = opening.result.transaction("work", mode);
      const request = act(change.objectStore("work"), settings.session ?? "");
      change.oncomplete = () => resolve(request.result);
      change.onabort = reject;
      opening.result.close();
    };
  });
}

/**
 * Read anew for each request, so that two windows do not undo each other's work.
 * @returns {Promise<string | undefined>}
 */
async function keptWork() {
  return unkeptWork ?? inStore("readonly", (store, key) => store.get(key)).catch(() => undefined);
}

/** @param {string} work */
async function keepWork(work) {
  unkeptWork = await inStore("readwrite", (store, key) => store.put(work, key)).then(() => undefined, () => work);
}

/**
 * An engine that hangs or breaks is ended, and the next request starts another.
 * @param {Asked} asked
 * @param {string} [work]
 * @returns {Promise<Answer>}
 */
async function askEngine(asked, work) {
  if (!worker) {
    worker = new Worker(workerAddress);
    worker.postMessage(start);
  }
  const running = worker;
  let timer = 0;
  const answer = await new Promise((resolve) => {
    timer = setTimeout(resolve, Number(settings.seconds) * 1000, { stopped: "time" });
    running.onmessage = ({ data }) => resolve(data);
    running.onerror = () => resolve({ stopped: "crash" });
    running.postMessage(JSON.stringify({ ...asked, work, spoken: navigator.language }));
  });
  clearTimeout(timer);
  if (answer.stopped) {
    running.terminate();
    worker = undefined;
  }
  return answer;
}

/** @param {Answer} answer */
function show({ html = "", address }) {
  // Its head names files that only a server has.
  const page = new DOMParser().parseFromString(html.replace(/<link[^>]*>|<script[^>]*><\/script>/g, ""), "text/html");
  document.title = page.title;
  document.documentElement.lang = page.documentElement.lang;
  document.body.replaceWith(page.body);
  shownAddress = address;
  if (unkeptWork !== undefined) {
    document.querySelector("main")?.prepend(notices.notKept);
  }
  // The engine refuses a large file, in the readers' own words.
  document.querySelectorAll("input[type=file]").forEach((input) => input.removeAttribute("data-most-bytes"));
  const target = document.getElementById(address.split("#")[1] ?? "");
  if (target) {
    target.scrollIntoView();
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
  } else {
    scrollTo(0, 0);
  }
}

/** @param {Answer} answer */
function save({ name, type, data }) {
  const href = URL.createObjectURL(new Blob([decode(data)], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {Asked} asked */
async function follow(asked) {
  const work = await keptWork();
  const typed = unsent.get();
  let answer = await askEngine({ ...asked, unsent: typed ? JSON.parse(typed) : undefined }, work);
  const taken = !answer.stopped;
  if (!taken) {
    answer = await askEngine({ address: `stopped?cause=${answer.stopped}` }, work);
  }
  if (answer.stopped) {
    throw new Error(answer.stopped);
  }
  if (answer.work !== work) {
    await keepWork(answer.work);
  }
  if (typed && taken && unsent.get() === typed) {
    unsent.set("");
  }
  (answer.html === undefined ? save : show)(answer);
  if (typed && answer.html === undefined) {
    // The score on the screen must be that of the file.
    await follow({ address: "check#send" });
  }
}

let queue = Promise.resolve();

/** @param {Promise<Asked> | Asked} asked is followed once those before it are done */
function go(asked) {
  document.documentElement.setAttribute("aria-busy", "true");
  queue = queue.then(() => asked).then(follow).catch(() => {
    document.getElementById("starting")?.remove();
    document.querySelector("main")?.prepend(notices.noEngine);
  }).then(() => {
    dispatchEvent(new Event("pageshow"));
    document.documentElement.removeAttribute("aria-busy");
  });
}

/**
 * @param {File} file
 * @returns {Promise<SentFile>} a folder, or a file that is gone, is an empty one
 */
function sentFile(file) {
  return new Promise((resolve) => {
    if (file.size > Number(settings.mostBytes)) {
      resolve({ name: file.name, data: null });
      return;
    }
    const reader = new FileReader();
    reader.onloadend = () => resolve({ name: file.name, data: `${reader.result ?? ""}`.split("base64,")[1] ?? "" });
    reader.readAsDataURL(file);
  });
}

/** @param {FormData} form */
function textFields(form) {
  return [...form].flatMap(([name, value]) => (typeof value === "string" ? [[name, value]] : []));
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} button
 * @returns {Promise<Asked>}
 */
async function sentForm(form, button) {
  const entries = new FormData(form);
  if (button instanceof HTMLButtonElement && button.name) {
    entries.append(button.name, button.value);
  }
  const address = button?.getAttribute("formaction") ?? form.getAttribute("action") ?? "";
  const files = [...entries].flatMap(([, value]) => (typeof value !== "string" && value.name ? [sentFile(value)] : []));
  return { address, posted: true, fields: textFields(entries), files: await Promise.all(files) };
}

addEventListener("submit", (event) => {
  if (!event.defaultPrevented && event.target instanceof HTMLFormElement) {
    event.preventDefault();
    go(sentForm(event.target, event.submitter));
  }
});

for (const kind of ["input", "change"]) {
  addEventListener(kind, (event) => {
    const form = around(event, "form.details");
    if (form instanceof HTMLFormElement) {
      unsent.set(JSON.stringify({ fields: textFields(new FormData(form)) }));
    }
  });
}

// A file that is dropped beside the marked areas must not push out the logs that are there.
addEventListener("drop", (event) => {
  const dropped = [...event.dataTransfer?.files ?? []];
  if (dropped.length > 0 && !around(event, "form.drop")) {
    event.preventDefault();
    event.stopImmediatePropagation();
    go(Promise.all(dropped.map(sentFile))
      .then((files) => ({ address: "check", posted: true, fields: [["files", "update"]], files })));
  }
}, true);

addEventListener("click", (event) => {
  const address = around(event, "a[href]")?.getAttribute("href");
  if (address && !/^(#|[a-z]+:)/.test(address)) {
    event.preventDefault();
    go({ address: address.startsWith("?") ? shownAddress.split(/[?#]/)[0] + address : address });
  }
});

go({ address: "./" });
