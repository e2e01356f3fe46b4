import { readFiles } from '../../dist/read/files.js';
import { dateOf } from './plan-oracles.js';

/** Reads files given as `{ name: text or bytes }`. */
export function read(files, options = {}) {
  const list = Object.entries(files).map(([name, content]) => ({ name, bytes: () => Buffer.from(content) }));
  return readFiles(list, options);
}

/** As `{ rider: { date: rides } }`. */
export function travelOf({ problem }) {
  const days = (rider) =>
    Object.fromEntries([...rider.days].map((day, at) => [dateOf(day), rider.rides[at]]));
  return Object.fromEntries(problem.riders.map((rider) => [rider.name, days(rider)]));
}
