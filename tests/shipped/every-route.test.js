import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adviseTickets, listTariffs, loadTariff } from '#core/index.js';
import { some } from '../support/size.js';

const today = '2027-01-04';

/** Made up, for the tariffs that have rules alone. */
const OWN_PRICES = {
  'uk-rail': { 'Day return': 28.4, Weekly: 112.5, 'Flexi Season': 205 },
  'japan-commuter': { Single: 420, '1 month': 15120, '3 months': 43100, '6 months': 81650 },
};

for (const { name: tariff } of some(3, listTariffs())) {
  test(`${tariff} gives proven advice on its routes and concessions`, async () => {
    const { routes, concessions } = await loadTariff(tariff, { today });
    const choices = routes.flatMap((route) =>
      concessions.map(({ name }) => ({ route: route.name, concession: name })),
    );
    for (const choice of some(1, choices.toReversed())) {
      const { asks } = await loadTariff(tariff, { today, ...choice });
      const prices =
        OWN_PRICES[tariff] ??
        Object.fromEntries(asks.filter((ask) => !ask.optional).map(({ name }) => [name, 10]));
      const costs = [];
      for (const every of ['mon-fri', ['tue', 'thu']]) {
        const riders = [{ name: 'Me', trips: [{ every }] }];
        const place = JSON.stringify({ ...choice, every });
        const onWarning = (warning) => assert.fail(`${place}: ${warning}`);
        const advice = await adviseTickets(
          { today, tariff, ...choice, prices, riders },
          { timeLimit: 120, onWarning },
        );
        assert.equal(advice.status, 'optimal', place);
        costs.push(advice.expectedCost);
      }
      assert.ok(costs[1] <= costs[0], JSON.stringify(choice));
    }
  });
}
