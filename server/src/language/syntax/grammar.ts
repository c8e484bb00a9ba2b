import { EmbeddedActionsParser, EOF, type IToken } from 'chevrotain';
import { RELATIONS } from '../../model/model';
import { canonicalWord } from './characters';
import { endOf } from './lexer';
import { canonicalInteger, hasLabel, isInteger, isList, signAfterObjectiveLabel } from './occurrences';
import * as tokens from './lexer';
import type * as syntax from './tree';

/** A mistake unwinds to `statement`, which resynchronises at the statement's end. */
const INNER = { resyncEnabled: false };

/** The grammar of one statement. Chevrotain runs each rule once on dummy tokens to record it. */
export class StatementParser extends EmbeddedActionsParser {
  private statementTokens: IToken[] = [];
  private keyword: syntax.Opening;

  constructor({ validate }: { validate: boolean }) {
    super(tokens.TOKEN_TYPES, { recoveryEnabled: true, maxLookahead: 1, skipValidations: !validate });
    this.performSelfAnalysis();
  }

  /** Undefined when `errors` has one. */
  parse(statementTokens: IToken[], keyword: syntax.Opening): syntax.SoundStatement | undefined {
    this.keyword = keyword;
    this.input = this.statementTokens = statementTokens;
    return this.statement();
  }

  // Recovery never invents or drops a token: a wrong guess would read a system that nobody wrote.
  protected override canTokenTypeBeInsertedInRecovery(): boolean {
    return false;
  }

  protected override canTokenTypeBeDeletedInRecovery(): boolean {
    return false;
  }

  private readonly statementKinds = [
    { GATE: () => this.keyword === 'var', ALT: () => this.SUBRULE(this.varStatement) },
    { GATE: () => this.keyword === 'let', ALT: () => this.SUBRULE(this.letStatement) },
    { GATE: () => this.keyword === 'face', ALT: () => this.SUBRULE(this.faceStatement) },
    { GATE: () => this.keyword === 'objective', ALT: () => this.SUBRULE(this.objective) },
    { GATE: () => this.keyword === 'int', ALT: () => this.SUBRULE(this.intStatement) },
    { GATE: () => isList(this.statementTokens), ALT: () => this.SUBRULE(this.list) },
    { ALT: () => this.SUBRULE(this.chain) },
  ];

  private readonly statement = this.RULE('statement', (): syntax.SoundStatement | undefined => {
    const statement = this.OR<syntax.SoundStatement>(this.statementKinds);
    this.CONSUME(EOF);
    return statement;
  });

  private inner<Result>(name: string, body: () => Result) {
    return this.RULE(name, body, INNER);
  }

  private readonly varStatement = this.inner('varStatement', (): syntax.VarStatement => {
    this.CONSUME(tokens.Word);
    return { kind: 'var', names: this.SUBRULE(this.names) };
  });

  private readonly intStatement = this.inner('intStatement', (): syntax.IntStatement => {
    this.CONSUME(tokens.Word);
    return { kind: 'int', names: this.SUBRULE(this.names) };
  });

  private readonly names = this.inner('names', (): syntax.Name[] => {
    const names: syntax.Name[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: tokens.Comma, DEF: () => names.push(this.SUBRULE(this.name)) });
    return names;
  });

  private readonly objective = this.inner('objective', (): syntax.ObjectiveStatement => {
    const sense = /^max/i.test(this.CONSUME(tokens.Word).image) ? 'maximize' : 'minimize';
    this.OPTION(() => this.CONSUME(tokens.Colon));
    const sign = signAfterObjectiveLabel(this.statementTokens);
    const label = this.OPTION1({
      GATE: () => sign !== undefined,
      DEF: () => {
        const name = this.SUBRULE(this.name);
        this.OR([{ ALT: () => this.CONSUME1(tokens.Colon) }, { ALT: () => this.CONSUME(tokens.Comparison) }]);
        return name;
      },
    });
    return { kind: 'objective', sense, label, isEquation: sign?.image === '=', sum: this.SUBRULE(this.sum) };
  });

  private readonly letStatement = this.inner('letStatement', (): syntax.LetStatement => {
    this.CONSUME(tokens.Word);
    const name = this.SUBRULE(this.name);
    this.OR([{ GATE: () => this.LA(1).image === '=', ALT: () => this.CONSUME(tokens.Comparison) }]);
    return { kind: 'let', name, value: this.SUBRULE(this.sum) };
  });

  private readonly faceStatement = this.inner('faceStatement', (): syntax.FaceStatement => {
    const references: syntax.RowReference[] = [];
    this.CONSUME(tokens.Word);
    const name = this.SUBRULE(this.name);
    this.CONSUME(tokens.Colon);
    this.AT_LEAST_ONE_SEP({ SEP: tokens.Comma, DEF: () => references.push(this.SUBRULE(this.reference)) });
    return { kind: 'face', name, references };
  });

  private readonly reference = this.inner('reference', (): syntax.RowReference => {
    const start = this.LA(1).startOffset;
    const name = this.OR([
      { ALT: () => canonicalInteger(this.integer()) },
      {
        ALT: () => {
          const label = this.SUBRULE(this.name);
          const part = this.OPTION({
            GATE: () => /^\.\d+$/.test(this.LA(1).image) && this.LA(1).startOffset === label.end,
            DEF: () => this.CONSUME1(tokens.Numeral).image,
          });
          return this.ACTION(() => label.name + (part ?? ''));
        },
      },
    ]);
    return { name, start, end: endOf(this.LA(0)) };
  });

  private readonly labelIfAny = {
    GATE: () => hasLabel(this.statementTokens),
    DEF: () => {
      const name = this.SUBRULE(this.name);
      this.CONSUME(tokens.Colon);
      return name;
    },
  };

  private comparison(): syntax.ComparisonSign {
    const sign = this.CONSUME(tokens.Comparison);
    return { relation: RELATIONS.get(sign.image) ?? '=', start: sign.startOffset, end: endOf(sign) };
  }

  private readonly list = this.inner('list', (): syntax.ListStatement => {
    const label = this.OPTION(this.labelIfAny);
    const members = this.SUBRULE(this.names);
    const comparison = this.comparison();
    return { kind: 'list', label, members, comparison, side: this.SUBRULE(this.sum) };
  });

  private readonly chain = this.inner('chain', (): syntax.ChainStatement => {
    const label = this.OPTION(this.labelIfAny);
    const sides = [this.SUBRULE(this.sum)];
    const comparisons: syntax.ComparisonSign[] = [];
    this.AT_LEAST_ONE(() => {
      comparisons.push(this.comparison());
      sides.push(this.SUBRULE1(this.sum));
    });
    return { kind: 'chain', label, sides, comparisons };
  });

  private readonly sum = this.inner('sum', (): syntax.SumExpression => {
    const start = this.LA(1).startOffset;
    const terms = [this.SUBRULE(this.term)];
    // A term goes on until a sign, so each later one starts with the sign that joins it.
    this.MANY(() => terms.push(this.SUBRULE1(this.term)));
    return { terms, start, end: endOf(this.LA(0)) };
  });

  private readonly joinedFactors = [
    {
      ALT: () => {
        this.CONSUME(tokens.Times);
        return this.signedFactor(1, 'times');
      },
    },
    {
      ALT: () => {
        this.CONSUME(tokens.Over);
        return this.signedFactor(2, 'over');
      },
    },
    {
      ALT: (): syntax.Factor => ({
        operator: 'beside',
        negative: false,
        operand: this.SUBRULE(this.operand),
      }),
    },
  ];

  private readonly term = this.inner('term', (): syntax.Factor[] => {
    const factors = [this.signedFactor(3, 'times')];
    this.MANY(() => factors.push(this.OR(this.joinedFactors)));
    return factors;
  });

  private signedFactor(index: number, operator: syntax.Factor['operator']): syntax.Factor {
    let negative = false;
    this.many(index, () => {
      if (this.consume(index, tokens.Sign).image !== '+') negative = !negative;
    });
    return { operator, negative, operand: this.subrule(index, this.operand) };
  }

  private readonly operandKinds = [
    { ALT: () => this.SUBRULE(this.name) },
    {
      ALT: (): syntax.Operand => {
        const token = this.CONSUME(tokens.Numeral);
        return { kind: 'number', text: token.image, start: token.startOffset, end: endOf(token) };
      },
    },
    {
      ALT: (): syntax.Operand => {
        const start = this.CONSUME(tokens.OpenRound).startOffset;
        const sum = this.SUBRULE(this.sum);
        return { kind: 'group', sum, start, end: endOf(this.CONSUME(tokens.CloseRound)) };
      },
    },
  ];

  private readonly operand = this.inner('operand', (): syntax.Operand => this.OR(this.operandKinds));

  private readonly name = this.inner('name', (): syntax.Name => {
    const word = this.CONSUME(tokens.Word);
    let name = canonicalWord(word.image);
    this.MANY(() => {
      this.CONSUME(tokens.OpenSquare);
      const integers = this.SUBRULE(this.subscripts);
      this.CONSUME(tokens.CloseSquare);
      this.ACTION(() => (name += `[${integers.join(',')}]`));
    });
    return { kind: 'name', name, start: word.startOffset, end: endOf(this.LA(0)) };
  });

  private readonly subscripts = this.inner('subscripts', (): string[] => {
    const integers: string[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: tokens.Comma,
      DEF: () => {
        const negative = this.OPTION(() => this.CONSUME(tokens.Sign).image !== '+');
        integers.push(canonicalInteger(this.integer(), negative));
      },
    });
    return integers;
  });

  private integer(): string {
    const digits = { GATE: () => isInteger(this.LA(1)), ALT: () => this.CONSUME(tokens.Numeral) };
    this.OR1([digits]);
    return this.LA(0).image;
  }
}
