import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TRANSACTIONS } from './contract/parts.js';
import { describeContract } from './contract/suite.js';
import { RECIPES } from './support/recipes.js';

describeContract({ PostgreSQL: RECIPES }, TRANSACTIONS);

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

it.each(readdirSync(new URL('recipes', import.meta.url)))('the manual shows %s as it is tested', (file) => {
  expect(read('../../../docs/transaction-recipes.md')).toContain(read(`recipes/${file}`));
});
