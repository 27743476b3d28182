import { expect, test } from 'vitest';
import { planStages } from './stages.js';

const reading = (atom, isCostly) => ({ atoms: [atom], isCostly, read() {} });
const template = (name, atoms, least, most) => ({ name, atoms, radices: [], weights: { least, most } });

test('cheap templates come first, then the weightiest, each stage with the range of all that is to come', () => {
  const [token, slight, weighty] = [reading(0, false), reading(1, true), reading(2, true)];
  const templates = [
    template('Both', [1, 2], -1, 2),
    template('Weighty', [0, 2], -10, 20),
    template('Token', [0], -100, 0),
  ];
  const stages = planStages(templates, [slight, weighty, token]);
  expect(stages.map(({ readings }) => readings)).toEqual([[token], [weighty], [slight]]);
  expect(
    stages.map(({ templates, least, most }) => [templates.map(({ name }) => name), least, most]),
  ).toEqual([
    [['Token'], -111, 22],
    [['Weighty'], -11, 22],
    [['Both'], -1, 2],
  ]);
});
