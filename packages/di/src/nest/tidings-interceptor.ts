import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { Dispatcher } from '@tidings/dispatcher';
import { finalize, Observable } from 'rxjs';
import { handledRequest, requests, withRequest } from './current-request.js';
import { inject } from './inject.js';
import { messageOf } from './messages.js';

/**
 * Makes each message of a microservice's controller or a WebSocket gateway a request. Request-scoped listeners share
 * its instances with the handler, and `'afterResponse'` listeners follow the handler's end.
 *
 * - In a gateway, `REQUEST` is the client, and its instances last as long as the connection, as they do in Nest 12.
 * - HTTP and GraphQL handlers are requests without it, and it leaves them alone.
 * - As with any interceptor, Nest then gives the transport an Observable, which a custom one has to subscribe to.
 * - A message's guards, and a gateway's `handleConnection`, run before it and are outside the request.
 * - As a global interceptor, it reaches a hybrid application's microservice only with `inheritAppConfig`.
 * - Gateways and such a microservice take messages until Nest closes them, after the listeners have finished. The
 *   shutdown waits for a pause between messages, and a later one can store no job.
 *
 * @example
 * \@Controller()
 * \@UseInterceptors(TidingsInterceptor)
 * class OrderMessages {}
 */
export class TidingsInterceptor implements NestInterceptor {
  constructor(private readonly events: Dispatcher) {
    if (!events) throw new TypeError('Give Nest the class: @UseInterceptors(TidingsInterceptor), without new.');
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (['http', 'graphql'].includes(context.getType())) return next.handle();
    return new Observable((subscriber) => {
      // A request of its own, so that it leaves behind whichever one has opened the connection.
      const scope = this.events.responseScope({ request: {} });
      const finish = finalize(() => void scope.finish());
      // Under Nest 11, an Observable that the handler returns runs in the context of this subscription.
      return scope.run(() => inRequest(context, () => next.handle().pipe(finish).subscribe(subscriber)));
    });
  }
}
inject(TidingsInterceptor, Dispatcher);

function inRequest<Result>(context: ExecutionContext, handle: () => Result): Result {
  if (context.getType() === 'rpc') return requests.run(handledRequest(messageOf(context)), handle);
  if (context.getType() === 'ws') return requests.run(handledRequest(context.switchToWs().getClient()), handle);
  return withRequest(context.getArgByIndex(0), handle);
}
