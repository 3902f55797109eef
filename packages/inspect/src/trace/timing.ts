import type { Surroundings, UnitInfo } from '@tidings/dispatcher';

/** When things happened to a dispatch or a delivery, by `performance.now()`. */
export interface Timing {
  /** When its turn came, which for a deferred listener is long before it starts. */
  readonly came: number;
  started: number | undefined;
  ended: number | undefined;
  /** For a dispatch: the ends of the units of work and of the response that it was in. */
  readonly marks: readonly Mark[];
}

/** The end of a unit of work or of a response. It is empty until then, and stays so for a savepoint that is kept. */
export interface Mark {
  label?: string;
  at?: number;
}

const UNIT_ENDS = { committed: 'commit', rolledBack: 'rollback', unknown: 'commit of unknown outcome' };

/** Makes one mark for each unit and each response. A mark refers to neither, so a trace keeps no transaction alive. */
export class Marks {
  readonly #known = new WeakMap<object, Mark>();

  around(innermost: UnitInfo | undefined, response: Surroundings['response']): Mark[] {
    const marks: Mark[] = [];
    for (let unit = innermost; unit; unit = unit.parent) marks.push(this.#ofUnit(unit));
    if (response) marks.push(this.#of(response, (set) => response.onEnd?.(() => set('response'))));
    return marks;
  }

  #ofUnit(unit: UnitInfo): Mark {
    const isSavepoint = unit.parent !== undefined;
    return this.#of(unit, (set) =>
      unit.onEnd?.((outcome) => {
        if (!isSavepoint) set(UNIT_ENDS[outcome]);
        else if (outcome !== 'committed') set('rollback of a savepoint');
      }),
    );
  }

  #of(subject: object, follow: (set: (label: string) => void) => void): Mark {
    const known = this.#known.get(subject);
    if (known) return known;
    const mark: Mark = {};
    this.#known.set(subject, mark);
    follow((label) => Object.assign(mark, { label, at: performance.now() }));
    return mark;
  }
}
