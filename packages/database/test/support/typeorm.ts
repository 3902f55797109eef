import { DataSource, EntitySchema } from 'typeorm';
import { onTestFinished } from 'vitest';
import { bindTypeOrm } from '../../src/index.js';
import { listening, undo } from './shop.js';

export const ORDER = { name: 'Order', tableName: 'orders', columns: { id: { type: String, primary: true } } };
export const Order = new EntitySchema(ORDER);

/** A bound and initialised data source. `place` writes on the manager that it is given. */
export async function openTypeOrm(options, { ambient = false, Source = DataSource } = {}) {
  const { events, heard, announce } = listening({ requireUnit: true });
  const raw = new Source({ entities: Source === DataSource ? [Order] : [], ...options });
  const db = await bindTypeOrm(events, raw, { ambient }).initialize();
  onTestFinished(() => raw.destroy());
  const place = (on, id) => on.query(`INSERT INTO orders VALUES ('${id}')`).then(() => announce(id));
  const placeAndFail = (on, id) => place(on, id).then(() => Promise.reject(undo));
  const stored = async () => (await raw.query('SELECT id FROM orders ORDER BY id')).map(({ id }) => id);
  return { events, raw, db, heard, announce, place, placeAndFail, stored };
}
