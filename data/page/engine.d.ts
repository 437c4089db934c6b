// What Emscripten makes of src/browser/engine.h.
interface Engine {
  HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _free(at: number): void;
  _et_engine_open(session: number): number;
  _et_engine_answer(request: number): number;
}

declare function startEngine(settings: { wasmBinary: Uint8Array, printErr(line: string): void }): Promise<Engine>;
