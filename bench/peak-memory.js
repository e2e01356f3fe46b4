// Loaded before a measured program, to print its peak resident memory in kB when it ends.
import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

// On Linux maxRSS starts at the size of the parent process, which would hide a smaller peak.
process.on('exit', () => {
  const peak = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1];
  console.error(peak || process.resourceUsage().maxRSS);
});
