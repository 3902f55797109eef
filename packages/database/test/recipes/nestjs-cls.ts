import type { TransactionHost } from '@nestjs-cls/transactional';
import type { Dispatcher } from 'tidings';

export function deliverOutsideTransactions(events: Dispatcher, host: TransactionHost) {
  events.use({
    deliver({ listener }, proceed) {
      if (listener.delivery === 'inline') proceed();
      else void host.withoutTransaction(async () => proceed());
    },
  });
}
