// Runs after the engine's own script, in a worker, and carries texts to and from src/browser/engine.h.
"use strict";

/** @type {Promise<Engine>} */
let opened;
let complaints = "";

/**
 * @template T
 * @param {Engine} engine
 * @param {string} text
 * @param {(at: number) => T} use is given its place in the engine's memory
 */
function withText(engine, text, use) {
  const bytes = new TextEncoder().encode(`${text}\0`);
  const at = engine._malloc(bytes.length);
  if (at === 0) {
    throw new Error("failed to allocate");
  }
  engine.HEAPU8.set(bytes, at);
  const outcome = use(at);
  engine._free(at);
  return outcome;
}

/** @param {{code: Uint8Array, session: string}} start */
async function openEngine({ code, session }) {
  const engine = await startEngine({ wasmBinary: code, printErr: (line) => { complaints += line; } });
  if (!withText(engine, session, engine._et_engine_open)) {
    throw new Error("the session is damaged");
  }
  return engine;
}

/** @param {string} request */
async function answer(request) {
  const engine = await opened;
  const at = withText(engine, request, engine._et_engine_answer);
  if (at === 0) {
    throw new Error("failed to allocate");
  }
  const text = new TextDecoder().decode(engine.HEAPU8.subarray(at, engine.HEAPU8.indexOf(0, at)));
  engine._free(at);
  return JSON.parse(text);
}

addEventListener("message", ({ data }) => {
  if (typeof data !== "string") {
    opened = openEngine(data);
    return;
  }
  answer(data).then(
    (answered) => postMessage(answered),
    (error) => postMessage({ stopped: /allocate|memory/i.test(`${complaints} ${error}`) ? "memory" : "crash" }));
});
