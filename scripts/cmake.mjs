import { existsSync, realpathSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter } from "node:path";
import { run, which } from "./shell.mjs";

/** Debian's Emscripten keeps its JavaScript modules where Node does not look by itself. */
function emscriptenEnvironment() {
  const isDebians = realpathSync(which("emcmake") ?? "/").startsWith("/usr/");
  if (!isDebians || !existsSync("/usr/share/nodejs")) return {};
  return {
    NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
  };
}

/**
 * Configures `build/<folder>` and builds targets in it. Only "wasm" is built with Emscripten.
 * @param {string} folder
 * @param {Record<string, string>} settings
 * @param {string[]} targets
 */
export function cmakeBuild(folder, settings, targets) {
  const directory = `build/${folder}`;
  const env = folder === "wasm" ? emscriptenEnvironment() : {};
  const all = {
    ...(which("ccache") ? { CMAKE_CXX_COMPILER_LAUNCHER: "ccache" } : {}),
    ...settings,
  };
  const configure = ["-S", ".", "-B", directory, "-G", "Ninja", "--log-level=WARNING"];
  configure.push(...Object.entries(all).map(([name, value]) => `-D${name}=${value}`));
  if (folder === "wasm") run("emcmake", ["cmake", ...configure], env);
  else run("cmake", configure);
  if (targets.length === 0) return;
  run(
    "cmake",
    ["--build", directory, "-j", `${availableParallelism()}`, "--target", ...targets],
    env,
  );
}

/**
 * With Clang, under ASan and UBSan.
 * @param {string[]} targets
 */
export function buildSanitized(targets) {
  const flags = {
    CMAKE_CXX_COMPILER: "clang++",
    CMAKE_BUILD_TYPE: "None",
    CMAKE_CXX_FLAGS: "-O1 -gline-tables-only",
  };
  cmakeBuild(
    "sanitize",
    { ...flags, MEDCAL_SANITIZE: "ON", MEDCAL_TESTS: "ON", MEDCAL_FUZZ: "ON" },
    targets,
  );
}

/** The optimised library and the benchmarks, with the system's compiler. */
export function buildNative() {
  cmakeBuild("native", { MEDCAL_BENCH: "ON" }, ["all"]);
}
