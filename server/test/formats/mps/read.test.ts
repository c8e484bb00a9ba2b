import { describe, expect, test } from 'vitest';
import { toFraction } from '../../../src/exact/rational';
import { expectError, expectRows, modelIn, shown } from '../helpers';

const FIXED = `* A comment
NAME          SMALL
ROWS
 N  COST
 L  LIM
 G  NEED
COLUMNS
    X         COST                1.   LIM                 .1
    X         NEED                 2
    Y         LIM             -1.5E1
RHS
    RHS       LIM                  4   COST                 9
BOUNDS
 UP BND       X                    3
 MI BND       Y
ENDATA
`;
const ROWS = ['LIM: 1/10 X - 15 Y <= 4', 'NEED: 2 X >= 0', 'X_lower: 1 X >= 0', 'X_upper: 1 X <= 3'];
const FREE = FIXED.replace(/ +/g, ' ');
const single = (type, rest) => `NAME\nROWS\n ${type} r\nCOLUMNS\n x r 1\n${rest}\nENDATA\n`;

describe('the same rows', () => {
  test.each([
    ['fixed', FIXED],
    ['free', FREE],
    ['with tabs and CRLF', FREE.replaceAll(' ', '\t').replaceAll('\n', '\r\n')],
    ['without indentation', FREE.replace(/^ /gm, '')],
    ['all indented', FREE.replace(/^/gm, '  ')],
    ['with a mark', `\ufeff${FIXED}`],
    ['fixed, without set names', FIXED.replace('    RHS', '       ').replaceAll('BND', '   ')],
    ['free, without set names', FREE.replace(' RHS', '').replaceAll(' BND', '')],
    ['with the column left out on its second line', FIXED.replace('X         NEED', '          NEED')],
    ['with comments after a dollar', FIXED.replace('-1.5E1', '-1.5E1   $ a remark')],
    ['with card numbers', FIXED.replace(/^ .*/gm, (line) => `${line.padEnd(72)}CARD0001`)],
    ['with a Fortran exponent', FREE.replace('E1', 'D+01')],
    ['with a sense', FREE.replace('ROWS', 'OBJSENSE\nMAX\nROWS')],
    ['with a quadratic objective', FREE.replace('ENDATA', 'QUADOBJ\n X X 2\nENDATA')],
    ['with a second free row', FREE.replace(' L LIM', ' N OTHER\n L LIM')],
    [
      'with lower-case keywords',
      FREE.replace(/ROWS|COLUMNS|BOUNDS|ENDATA| UP| L /g, (word) => word.toLowerCase()),
    ],
  ])('%s', (_, text) => expectRows('mps', text, ROWS));
});

test('the entries of a column may stand apart, with a notice', () =>
  expectRows('mps', FREE.replace(' X NEED 2\n Y LIM -1.5E1', ' Y LIM -15\n X NEED 2'), ROWS, [
    'information ambiguous «X»',
  ]));

test('fixed names may hold spaces', async () => {
  const model = await modelIn(FIXED.replaceAll('X  ', 'X 1').replaceAll('NEED', 'A  B'), 'mps');
  expect(model.variables).toEqual(['X 1', 'Y']);
  expect(model.constraints.map(({ name }) => name)).toEqual(['LIM', 'A  B', 'X 1_lower', 'X 1_upper']);
});

test('names may be numbers', () =>
  expectRows('mps', 'ROWS\n L 1\nCOLUMNS\n 1 1 5\n 2 1 6\nRHS\n 1 7\nBOUNDS\n FR 1\n FX 2 1\nENDATA', [
    '1: 5 1 + 6 2 <= 7',
    '2_fixed: 1 2 = 1',
  ]));

test.each([
  ['L', '2', ['r_lower: 1 x >= 3', 'r_upper: 1 x <= 5']],
  ['L', '-2', ['r_lower: 1 x >= 3', 'r_upper: 1 x <= 5']],
  ['G', '-2', ['r_lower: 1 x >= 5', 'r_upper: 1 x <= 7']],
  ['E', '2', ['r_lower: 1 x >= 5', 'r_upper: 1 x <= 7']],
  ['E', '-2', ['r_lower: 1 x >= 3', 'r_upper: 1 x <= 5']],
  ['G', '0', ['r: 1 x = 5']],
  ['E', '-1e30', ['r_upper: 1 x <= 5']],
])('a row of type %s with the range %s', (type, range, rows) =>
  expectRows('mps', single(type, `RHS\n B r 5\nRANGES\n R r ${range}\nBOUNDS\n FR B x`), rows),
);

test.each([
  [' LO B x -1', ['x_lower: 1 x >= -1']],
  [' FX B x 2', ['x_fixed: 1 x = 2']],
  [' FR B x', []],
  [' MI B x', []],
  [' MI x 0\n UP x -2', ['x_upper: 1 x <= -2']],
  [' PL B x', ['x_lower: 1 x >= 0']],
  [' UP B x 0', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 0']],
  [' BV B x 1', ['x_lower: 1 x >= 0', 'x_upper: 1 x <= 1']],
  [' LI B x 2\n UI B x 3', ['x_lower: 1 x >= 2', 'x_upper: 1 x <= 3']],
  [' LO B x -1e30\n UP B x 1.0E+31', []],
  [' LO B x -Inf', []],
  [' UP B x -2\n LO B x -3', ['x_lower: 1 x >= -3', 'x_upper: 1 x <= -2']],
])('the bounds %j', (lines, rows) => expectRows('mps', single('N', `BOUNDS\n${lines}`), rows));

test('a negative upper bound alone lifts the lower one, with a warning', () =>
  expectRows(
    'mps',
    single('N', 'BOUNDS\n UP B x -2'),
    ['x_upper: 1 x <= -2'],
    ['warning ambiguous «UP B x -2»'],
  ));

test('a marked column without bounds is binary, with a warning', () => {
  const columns = " M 'MARKER' 'INTORG'\n a r 1\n b r 1\n M 'MARKER' 'INTEND'\n c r 1";
  const rows = ['a_lower: 1 a >= 0', 'a_upper: 1 a <= 1', 'b_lower: 1 b >= 0', 'c_lower: 1 c >= 0'];
  return expectRows('mps', `ROWS\n N r\nCOLUMNS\n${columns}\nBOUNDS\n PL B b\nENDATA`, rows, [
    'warning ambiguous «a»',
  ]);
});

test('only the first set of right sides counts', () =>
  expectRows(
    'mps',
    single('L', 'RHS\n one r 1\n two r 2'),
    ['r: 1 x <= 1', 'x_lower: 1 x >= 0'],
    ['warning set-aside «two»'],
  ));

test.each([
  [single('L', 'QCMATRIX s\n x x 1'), 'syntax', 'QCMATRIX s', 'declared in ROWS'],
  [single('L', 'INDICATORS\n IF s x 1'), 'syntax', 'IF s x 1', 'declared in ROWS'],
  [single('L', 'INDICATORS\n IF r y 1'), 'syntax', 'IF r y 1', 'not declared in COLUMNS'],
  [single('L', 'NOVELTY\n x 1'), 'unsupported', 'NOVELTY', 'unknown'],
  [single('L', ' x r 2'), 'ambiguous', '2', 'already has a coefficient'],
  [single('L', ' y r 2\n x r 3'), 'ambiguous', '3', 'already has a coefficient'],
  [single('L', ' x s 2'), 'syntax', 's', 'not declared in ROWS'],
  [single('L', 'BOUNDS\n UP B x'), 'syntax', 'UP B x', 'needs a number'],
  [single('G', 'RHS\n B r 1e30'), 'syntax', 'G r', 'infinity'],
  [FIXED.replace('ENDATA', ''), 'syntax', 'Y', 'ENDATA'],
  [FIXED.replace(' .1', '0,1'), 'syntax', '0,1', 'comma'],
  ['<?xml version="1.0"?>\n<model/>', 'syntax', '<?xml version="1.0"?>', 'NAME or ROWS'],
])('refuses %j', (text, code, place, message) => expectError('mps', text, code, place, message));

describe('objectives', () => {
  const objectivesIn = async (text) => {
    const { objectives, variables } = await modelIn(text, 'mps');
    return objectives.map(({ sense, name, columns, values, constant }) => {
      const terms = columns.map((column, k) => `${toFraction(values[k])} ${variables[column]}`);
      return `${sense} ${name}: ${[...terms, toFraction(constant)].join(' + ')}`;
    });
  };
  const two = (head, rows) =>
    `NAME\n${head}\nROWS\n${rows}\nCOLUMNS\n x a 1 b 2\n y b 0\nRHS\n B a 9\nENDATA`;

  test.each([
    ['', 'minimize'],
    ['OBJSENSE\n    MAX', 'maximize'],
    ['OBJSENSE\nMAXIMIZE', 'maximize'],
    ['OBJSENSE    MAX', 'maximize'],
    ['objsens\n maximise', 'maximize'],
    ['OBJSEN\n MAX', 'maximize'],
    ['OBJSENSE\n MIN', 'minimize'],
  ])('%j is to %s', async (head, sense) =>
    expect(await objectivesIn(two(head, ' N a\n N b'))).toEqual([`${sense} a: 1 x + -9`]),
  );

  test.each([
    ['OBJNAME\n b', ' N a\n N b', ['minimize b: 2 x + 0']],
    ['OBJNAME b', ' N a\n N b', ['minimize b: 2 x + 0']],
    ['OBJSENSE MAX', ' N a 2 1 0 0\n N b 1 -0.5 0 0', ['maximize a: 1 x + -9', 'minimize b: 2 x + 0']],
    ['', ' N a\n* polymin: maximize\n N b', ['minimize a: 1 x + -9', 'maximize b: 2 x + 0']],
    ['', '* polymin: no objective\n N o\n L a\n L b', []],
  ])('%j with the rows %j', async (head, rows, objectives) =>
    expect(await objectivesIn(two(head, rows))).toEqual(objectives),
  );

  test('two coefficients for one column are added', async () =>
    expect(await objectivesIn(single('N', ' x r 2'))).toEqual(['minimize r: 3 x + 0']));
});

test('integers, roles and the places of variables', async () => {
  const text = `ROWS\n L a\nLAZYCONS 2\n L b\nUSERCUTS\n L c\nCOLUMNS\n x a 1\n M 'MARKER' 'INTORG'\n y b 1\n M 'MARKER' 'INTEND'\n z c 1\nBOUNDS\n FR B x\n FR B y\n LI B z 1\nENDATA`;
  const { integers, constraints, variableSpans } = await modelIn(text, 'mps');
  expect(integers).toEqual([1, 2]);
  expect(constraints.map(({ role }) => role)).toEqual([undefined, 'lazy', 'user-cut', 'bound']);
  expect(variableSpans.map(({ start }) => text.slice(start, start + 3))).toEqual(['x a', 'y b', 'z c']);
});

const [ROW, LOWER] = ['r: 1 x <= 0', 'x_lower: 1 x >= 0'];

test.each([
  ['SOS\n S1 SOS s1 1\n x 1', ['special ordered sets'], [ROW, LOWER]],
  [" S2 s 'MARKER' 'SOSORG'\n s 'MARKER' 'SOSEND'", ['special ordered sets'], [ROW, LOWER]],
  ['SOS', [], [ROW, LOWER]],
  ['QCMATRIX r\n x x 1', ['quadratic constraints'], [`keep ${LOWER}`]],
  ['QSECTION r\n x x 1', ['quadratic constraints'], [`keep ${LOWER}`]],
  ['QUADOBJ\n x x 1', ['quadratic terms of the objective'], [ROW, LOWER]],
  ['CSECTION k 0 QUAD\n x', ['conic constraints'], [ROW, `keep ${LOWER}`]],
  ['GENCONS\n MAX g\n  x\n  bounds\n  0.5', ['general constraints'], [ROW, LOWER]],
  ['INDICATORS\n IF r x 1', ['indicator constraints'], [`keep ${LOWER}`]],
  [
    'BOUNDS\n LO B x 2\n SC B x 4',
    ['semi-continuous variables'],
    [ROW, `keep ${LOWER}`, 'keep x_upper: 1 x <= 4'],
  ],
  [
    'BOUNDS\n SC B x -2\n LO B x -4',
    ['semi-continuous variables'],
    [ROW, 'keep x_lower: 1 x >= -4', 'keep x_upper: 1 x <= 0'],
  ],
  ['BOUNDS\n LO B x 2\n SI B x 0', ['semi-continuous variables'], [ROW, `keep ${LOWER}`]],
])('the linear part beside %j', async (rest, parts, rows) => {
  const { otherParts, constraints, variables } = await modelIn(single('L', rest), 'mps');
  expect(otherParts.map(({ description }) => description)).toEqual(parts);
  expect(constraints.map((row) => (row.keep ? 'keep ' : '') + shown(row, variables))).toEqual(rows);
});

describe('keep marks', () => {
  const text =
    'ROWS\n L a\n L r\nCOLUMNS\n x a 1\n y r 1\nRANGES\n R r 1\nBOUNDS\n UP B x 4\n BV B y\nENDATA';

  test.each([
    [' L a', '* polymin: keep\n* a reason\n\n L a', ['a']],
    [' L a', ' L a $ Polymin: keep, since x needs it', ['a']],
    [' L r', '* polymin: keep\n L r', ['r_lower', 'r_upper']],
    [' L r', '* polymin: keep upper\n L r', ['r_upper']],
    [' R r', '* polymin: keep\n R r', ['r_lower', 'r_upper']],
    [' x a', '* polymin: keep\n x a', ['x_lower', 'x_upper']],
    [' UP', '* polymin: keep\n UP', ['x_upper']],
    [' BV', '* polymin: keep lower\n BV', ['y_lower']],
    ['ROWS', '* polymin: keep a, r_lower y\nROWS', ['a', 'r_lower', 'y_lower', 'y_upper']],
    [' L a', '* polymin: keeper\n L a', []],
  ])('%j as %j', async (line, marked, names) => {
    const { constraints } = await modelIn(
      text.replace(line, () => marked),
      'mps',
    );
    expect(constraints.filter(({ keep }) => keep).map(({ name }) => name)).toEqual(names);
  });

  test('one that keeps nothing gets a notice', () =>
    expectRows('mps', single('L', '* polymin: keep'), [ROW, LOWER], ['warning unused-keep «polymin: keep»']));
});
