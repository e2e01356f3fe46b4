/** A seeded source of numbers in [0, 1), with `between` for whole ones and `pick` for lists. */
export function seeded(seed) {
  let state = seed;
  const random = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  random.between = (least, most) => least + Math.floor(random() * (most - least + 1));
  random.pick = (list) => list[random.between(0, list.length - 1)];
  return random;
}

/** A row for each share: that rider's chance of travelling on a day. */
export function randomTravel(random, days, shares) {
  return shares.map((share) => Array.from({ length: days }, () => Number(random() < share)));
}

/** Two riders, up to 200 days, A and B up to 20. */
export function randomClassic(random) {
  const [maxRides, validDays] = [random.between(1, 20), random.between(1, 20)];
  return { travel: randomTravel(random, random.between(1, 200), [random(), random()]), maxRides, validDays };
}
