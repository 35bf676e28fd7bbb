// Clause 6.2 in zen-engine. Usage: node check.js WALLS.json RUNS
// Prints the seconds of each run on one line, then for each wall and check the greatest utilisation.
import { readFileSync } from 'node:fs';
import { ZenEngine } from '@gorules/zen-engine';

const IN_FLIGHT = 64;

const phi = (l) =>
  `${l} <= 0.215 ? 1 - 0.65*${l}*${l} : ` +
  `(0.965 + 0.3*${l} + ${l}*${l} - ((0.965 + 0.3*${l} + ${l}*${l})^2 - 4*${l}*${l})^0.5)/(2*${l}*${l})`;

// Worked out once for a wall, in N and mm.
const section = {
  Ac: '(b - 2*t)*(h - 2*t)',
  As: 'b*h - $.Ac',
  Nu: 'f*$.As + fc*$.Ac',
  dn: '($.As - 2*b*t)/((b - 2*t)*fc/f + 4*t)',
  Mu: '0.8*(0.5*$.As*(h - 2*t - $.dn) + b*t*(t + $.dn))*f',
  steelShare: '1 - fc*$.Ac/$.Nu',
  Icx: '(b - 2*t)*(h - 2*t)^3/12',
  Icy: '(h - 2*t)*(b - 2*t)^3/12',
  lambdaX: 'height/((b*h^3/12 - $.Icx + $.Icx*Ec/Es)/($.As + $.Ac*fc/f))^0.5',
  lambdaY: 'height/((h*b^3/12 - $.Icy + $.Icy*Ec/Es)/($.As + $.Ac*fc/f))^0.5',
  toNormal: `(fy/Es)^0.5/${Math.PI}`,
  x: '$.lambdaX*$.toNormal',
  y: '$.lambdaY*$.toNormal',
  Nx: `$.Nu*(${phi('$.x')})`,
  Ny: `$.Nu*(${phi('$.y')})`,
  NE: `$.Nu*${Math.PI ** 2}*Es/($.lambdaX*$.lambdaX*f)/1.1`,
  Nt: 'f*$.As',
  Vu: 'fv*t*h',
};

const gamma = (seismic) => `(#.seismic ? ${seismic} : 1)`;
const worst = (ratio, rows) => `len(${rows}) == 0 ? null : max(map(${rows}, ${ratio}))`;
const ratios = [
  ['6.2.1-1', 'pushed', '(#.N/Nu + steelShare*abs(#.M)/Mu)'],
  ['6.2.1-2', 'pushed', 'abs(#.M)/Mu'],
  ['6.2.2-1', 'pushed', '(#.N/Nx + steelShare*abs(#.M)/((1 - 0.8*#.N/NE)*Mu))'],
  ['6.2.2-2', 'pushed', 'abs(#.M)/((1 - 0.8*#.N/NE)*Mu)'],
  ['6.2.3', 'pushed', '(#.N/Ny + abs(#.M)/(1.4*Mu))'],
  ['6.2.10', 'pulled', '(abs(#.N)/Nt + abs(#.M)/Mu)'],
];
const checks = [
  ...ratios.flatMap(([check, rows, ratio]) => [
    [check, worst(`${gamma(0.8)}*${ratio}`, rows)],
    [`${check}/GB55002`, worst(`${gamma(0.85)}*${ratio}`, rows)],
  ]),
  ['6.2.11', worst(`${gamma(0.85)}*abs(#.V)/Vu`, 'forces')],
];

const expressions = (id, entries) => ({
  id,
  name: id,
  type: 'expressionNode',
  content: { expressions: entries.map(([key, value]) => ({ id: key, key, value })) },
});
const nodes = [
  { id: 'wall', name: 'wall', type: 'inputNode' },
  expressions('section', [
    ...Object.entries(section),
    ['forces', 'forces'],
    ['pushed', 'filter(forces, #.N >= 0)'],
    ['pulled', 'filter(forces, #.N < 0)'],
  ]),
  expressions('checks', checks.map(([, formula], index) => [`c${index}`, formula])),
  { id: 'result', name: 'result', type: 'outputNode' },
];
const edges = nodes.slice(1).map((node, index) => ({ id: `e${index}`, sourceId: nodes[index].id, targetId: node.id }));

const engine = new ZenEngine();
const decision = engine.createDecision({ nodes, edges });
const walls = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const results = new Array(walls.length);

async function run() {
  let next = 0;
  const worker = async () => {
    while (next < walls.length) {
      const index = next++;
      results[index] = (await decision.evaluate(walls[index])).result;
    }
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: IN_FLIGHT }, worker));
  return (performance.now() - start) / 1000;
}

const seconds = [];
while (seconds.length < Number(process.argv[3])) {
  seconds.push(await run());
}
const lines = walls.flatMap((wall, index) =>
  checks
    .map(([check], column) => [wall.id, check, results[index][`c${column}`]])
    .filter(([, , utilisation]) => utilisation != null)
    .map((cells) => cells.join(' ')),
);
console.log([seconds.join(' '), ...lines].join('\n'));
engine.dispose();
