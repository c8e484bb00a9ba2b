// The vertices, rays and lines of a set as tables.
import { add, multiply, rational, ZERO, type Rational } from '../../exact/rational';
import type { Model, Objective } from '../../model/model';
import { grouped } from '../../model/numbers';
import type { Listed, PointKind } from '../../model/points';
import { obstacleToSolving } from '../messages/optimum';
import type { Cell, Results, ResultTable } from './tables';

const PLURALS = { vertex: 'vertices', ray: 'rays', line: 'lines' } as const;
const STEMS = { vertex: ['v', 'vertex '], ray: ['ray '], line: ['line '] } as const;

/** What the names of this kind start with: `v` for v1, v2, …, unless the file has such a name itself. */
function stemOf({ constraints, variables }: Model, kind: PointKind): string {
  const names = [...constraints.map(({ name }) => name), ...variables];
  const taken = new Set(names.flatMap((name) => /^(\D+)\d+$/.exec(name)?.[1].toLowerCase() ?? []));
  let stem = STEMS[kind].find((candidate) => !taken.has(candidate)) ?? `${kind} #`;
  while (taken.has(stem)) stem += '#';
  return stem;
}

/** At a vertex its value, and along a direction its change for each step. */
function objectiveAt({ columns, values, constant }: Objective, kind: PointKind, point: readonly Rational[]) {
  const start = kind === 'vertex' ? constant : ZERO;
  return columns.reduce((sum, column, k) => add(sum, multiply(values[k], point[column])), start);
}

function countsSentence(counts: Record<PointKind, number>): string {
  const parts = (['vertex', 'ray', 'line'] as const)
    .filter((kind) => counts[kind] > 0)
    .map((kind) => `${grouped(counts[kind])} ${counts[kind] === 1 ? kind : PLURALS[kind]}`);
  return `${[parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ')}.`;
}

/** Without `isWhole`, the list is only the start of a longer one. */
export function vertexResults(model: Model, all: readonly Listed[], isWhole: boolean): Results {
  if (all.length === 0) return { sentences: [], tables: [] };
  const { variables, constraints } = model;
  const objectives = obstacleToSolving(model) ? [] : model.objectives;
  const objectiveNames = objectives.map(
    ({ name }, k) => name ?? (objectives.length > 1 ? `Objective ${k + 1}` : 'Objective'),
  );
  const hasTight = model.kind === 'constraints';
  const numbers = new Map<string, Rational>();
  function numberOf(text: string): Rational {
    let value = numbers.get(text);
    if (!value) {
      const [num, den = '1'] = text.split('/');
      numbers.set(text, (value = rational(BigInt(num), BigInt(den))));
    }
    return value;
  }

  function rowsOf(kind: PointKind) {
    const stem = stemOf(model, kind);
    return all
      .filter((entry) => entry.kind === kind)
      .map(({ values, tight = [] }, k) => {
        const point = values.map(numberOf);
        const cells: Cell[] = [`${stem}${k + 1}`, ...point];
        for (const objective of objectives) cells.push(objectiveAt(objective, kind, point));
        if (hasTight) cells.push(tight.map((row) => constraints[row].name).join(', '));
        return { cells };
      });
  }

  const [vertices, rays, lines] = [rowsOf('vertex'), rowsOf('ray'), rowsOf('line')];
  const namesColumn = hasTight ? 1 + variables.length + objectives.length : undefined;
  const headings = (first: string, values: readonly string[], last: string) => [
    first,
    ...variables,
    ...values,
    ...(hasTight ? [last] : []),
  ];
  const changes = objectiveNames.map((name) => `${name} per step`);
  const tables: ResultTable[] = [
    {
      title: 'Vertices',
      headings: headings('Vertex', objectiveNames, 'Tight constraints'),
      rows: vertices,
      pointColumn: 1,
      namesColumn,
    },
    { title: 'Rays', headings: headings('Ray', changes, 'Parallel to'), rows: rays, namesColumn },
    { title: 'Lines', headings: headings('Line', changes, 'Parallel to'), rows: lines, namesColumn },
  ];
  const counts = countsSentence({ vertex: vertices.length, ray: rays.length, line: lines.length });
  const sentences = isWhole
    ? [`The set has ${counts}`]
    : [`The list is incomplete: it stops after ${counts}`, 'The command line prints all of it.'];
  if (lines.length > 0)
    sentences.push('A set with a line has no corners, so each vertex here is one point of a smallest face.');
  return { sentences, tables };
}
