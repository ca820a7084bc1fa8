/** The processor's seconds for one call, which other programs disturb less than the clock's. */
export function cpuSeconds(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/**
 * Runs the methods in turn, `rounds` times, and gives each one's fastest seconds by its name.
 * Other load on the machine only ever adds time. A method is given the round's number.
 */
export function fastestOf(rounds, methods) {
  const fastest = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, method] of Object.entries(methods)) {
      const seconds = cpuSeconds(() => method(round));
      fastest[name] = Math.min(fastest[name] ?? seconds, seconds);
    }
  }
  return fastest;
}
