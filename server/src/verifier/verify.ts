import { gapOf, type Input } from './arithmetic';
import {
  demandSameRows,
  demandSigns,
  isTight,
  readTouchingPoints,
  type Claimed,
  type Evidence,
} from './evidence';
import {
  about,
  demand,
  readIndex,
  readIndexes,
  readList,
  readMultipliers,
  readObject,
  Refusal,
  type Fields,
} from './fields';
import { independentRows } from './independence';
import { checkOptimality, type InputObjective } from './optimality';
import { fullEvidence } from './version-1';
import { compactEvidence } from './version-2';

// docs/reference/proofs.md says why these checks prove the verdicts. This folder imports nothing.

export type Verification = { holds: true; claims: number } | { holds: false; failure: string };

const STATUSES: unknown[] = [
  'equality',
  'implicit-equality',
  'facet',
  'weakly-redundant',
  'strongly-redundant',
];

function checkConflict(input: Input, proofs: Fields): void {
  const conflict = about('the conflict', () => {
    const multipliers = readMultipliers(proofs.conflict, input.rows.length);
    demandSigns(multipliers, (row) => input.rows[row].equality);
    const { num, den } = gapOf(input, multipliers);
    demand(num === den, 'the sum is not 0 <= -1');
    return multipliers.rows;
  });
  about('the irreducibility of the conflict', () => {
    demandSameRows(
      independentRows(input, proofs.independence),
      conflict.slice(1),
      'it is not about its rows but the first',
    );
  });
}

interface Context extends Claimed {
  readonly evidence: Evidence;
  /** For each of some points of the set, a 1 for each row that is tight at it. */
  readonly touchingPoints: readonly Uint8Array[];
}

function checkFollows({ claims, evidence }: Context, row: number): void {
  const claim = claims[row];
  const sum = evidence.sumFor(row);
  for (const other of sum.rows) demand(claims[other].kept, `constraint ${other + 1} is not kept`);
  demandSigns(sum, (other) => isTight(claims[other]));
  if (claim.status === 'strongly-redundant') demand(sum.gap > 0n, 'the sum is not strictly tighter');
  else demand(sum.gap === 0n, 'the sum has another bound');
  const inequalities = sum.rows.filter((other) => !isTight(claims[other]));
  if (isTight(claim)) demand(inequalities.length === 0, 'the sum uses an inequality');
  if (claim.status === 'weakly-redundant') demand(inequalities.length > 1, 'it is the twin of a facet');
  if (claim.status === 'facet') {
    demandSameRows(
      [readIndex(claim.twinOf, 'twinOf', claims.length)],
      inequalities,
      'its only inequality must be the twin',
    );
  }
}

function checkClaim(context: Context, row: number): void {
  const { input, claims, evidence, touchingPoints } = context;
  const claim = claims[row];
  const { status, kept } = claim;
  const { equality } = input.rows[row];
  demand((status === 'equality') === equality, `it is ${equality ? '' : 'not '}written as an equality`);
  const slack = evidence.innerSlacks[row];
  if (isTight(claim)) demand(slack === 0n, 'it is not tight at the inner point');
  else demand(slack > 0n, 'it is not strict at the inner point');

  if (status === 'implicit-equality')
    demand(evidence.forcedWith(row).has(row), 'its forcing does not use it');
  if (status === 'weakly-redundant') {
    const point = readIndex(claim.touchingPoint, 'touchingPoint', touchingPoints.length);
    demand(touchingPoints[point][row], 'it is not tight at its touching point');
  }
  if (!kept) about('"followsFrom"', () => checkFollows(context, row));
  else if (!isTight(claim)) {
    demand(status === 'facet', 'a redundant constraint is kept');
    about('its witness', () => evidence.checkWitness(row));
  }
}

function readClaims(input: Input, proofs: Fields): Fields[] {
  const listed = readList(proofs.claims, 'claims');
  demand(
    listed.length <= input.rows.length,
    `there are ${listed.length} claims for ${input.rows.length} constraints`,
  );
  return input.rows.map((_, row) =>
    about(`the claim on constraint ${row + 1}`, () => {
      const claim = readObject(listed[row]);
      demand(claim.index === row + 1, 'it is missing or out of order');
      demand(
        STATUSES.includes(claim.status) && typeof claim.kept === 'boolean',
        'it lacks a known "status" or "kept"',
      );
      return claim;
    }),
  );
}

function checkVerdicts(input: Input, proofs: Fields): void {
  const claims = readClaims(input, proofs);
  const tightRows = [...claims.keys()].filter((row) => isTight(claims[row]));
  const basis = tightRows.filter((row) => claims[row].kept);
  const claimed = { input, proofs, claims, basis };
  const evidence = proofs.version === 1 ? fullEvidence(claimed) : compactEvidence(claimed);
  const context = { ...claimed, evidence, touchingPoints: readTouchingPoints(claimed, evidence) };
  claims.forEach(({ status }, row) =>
    about(`constraint ${row + 1} (${String(status)})`, () => checkClaim(context, row)),
  );
  about('the independence of the kept equalities', () => evidence.checkIndependence());
  const figures = {
    dimension: input.variableCount - basis.length,
    degeneracy: tightRows.length - basis.length,
    minimalSize: claims.filter(({ kept }) => kept).length,
  };
  for (const [name, value] of Object.entries(figures))
    demand(proofs[name] === value, `"${name}" should be ${value}`);
}

function checkFile(whole: Input, file: unknown, objective?: InputObjective): number {
  const proofs = about('the proof file', () => readObject(file));
  demand(proofs.format === 'polymin-proof', 'this is not a Polymin proof file');
  demand(
    proofs.version === 1 || proofs.version === 2,
    'the proof file is not of version 1 or 2, the only ones that this release knows',
  );
  demand(objective || !('optimality' in proofs), 'the proofs are for the face optimal');
  // The proof that a system is empty must not rest on the equalities of a face.
  const input =
    objective && proofs.empty !== true ? checkOptimality(whole, objective, proofs.optimality) : whole;
  const { variableCount, rows } = input;
  demand(
    proofs.variables === variableCount && proofs.constraints === rows.length,
    `the proofs are not for a system of ${variableCount} variables and ${rows.length} constraints`,
  );
  demandSameRows(
    readIndexes(proofs.equalities, 'equalities', rows.length),
    [...rows.keys()].filter((row) => rows[row].equality),
    'the proofs are for a system with other equalities, perhaps another face',
  );
  demand(typeof proofs.empty === 'boolean', '"empty" is missing');
  if (proofs.empty) {
    demand(!('claims' in proofs), 'an empty system has no claims on its constraints');
    demand(!('optimality' in proofs), 'an empty system has no optimum');
    checkConflict(input, proofs);
    return 1;
  }
  demand(!('conflict' in proofs), 'a system that is not empty has no conflict');
  checkVerdicts(input, proofs);
  return rows.length + (objective ? 1 : 0);
}

/** Checks a parsed proof file against a system, or its optimal face for an objective, and names the first claim that fails. */
export function verify(input: Input, proofs: unknown, objective?: InputObjective): Verification {
  try {
    return { holds: true, claims: checkFile(input, proofs, objective) };
  } catch (error) {
    if (error instanceof Refusal) return { holds: false, failure: error.message };
    throw error;
  }
}
