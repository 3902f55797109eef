import { singleton } from 'tsyringe';
import type { Line } from './order.js';

@singleton()
export class RiskPolicy {
  readonly limit = 1000;
}

@singleton()
export class Warehouse {
  #onHand = 100;

  take(lines: readonly Line[]): { units: number; left: number } {
    const units = lines.reduce((sum, { qty }) => sum + qty, 0);
    this.#onHand -= units;
    return { units, left: this.#onHand };
  }
}

/** Shows what ran. */
@singleton()
export class Journal {
  write(who: string, what: string): void {
    console.log(`  ${who.padEnd(8)} ${what}`);
  }
}
