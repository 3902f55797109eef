import { Dispatcher, defineEvent } from '@tidings/dispatcher';

export const OrderPlaced = defineEvent<{ id: string; note?: string }>('order.placed');
export const undo = new Error('Undo.');
export const ignore = () => {};

/** A dispatcher that notes what its deferred listeners and its `onError` hear. */
export function listening(options = {}) {
  const heard: string[] = [];
  const events = new Dispatcher({ onError: (error) => void heard.push(`error ${error.code ?? error}`), ...options });
  events.on(OrderPlaced, ({ id }) => heard.push(`committed ${id}`), { delivery: 'afterCommit' });
  events.on(OrderPlaced, ({ id }) => heard.push(`undone ${id}`), { delivery: 'afterRollback' });
  return { events, heard, announce: (id: string) => events.dispatch(OrderPlaced, { id }) };
}

/** The same, with a library's database bound to it. */
export function openShop(library, raw, options = {}) {
  const { events, heard, announce } = listening(options);
  const db = library.bind(events, raw);
  const insert = (on, id) => library.run(on, `INSERT INTO orders VALUES ('${id}')`);
  const place = (on, id) => insert(on, id).then(() => announce(id));
  const placeAndFail = (on, id) => place(on, id).then(() => Promise.reject(undo));
  return {
    events,
    heard,
    announce,
    db,
    insert,
    place,
    placeAndFail,
    transaction: (work) => library.transaction(db, work),
  };
}

export function gate() {
  let open: () => void;
  const passed = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, passed };
}
