import type { Dispatcher } from 'tidings';
import { requestContainer, withChildContainer } from 'tidings/di';

/** Inject it to get the tenant of the current request or job. */
export const TENANT = Symbol('Tenant');

/** Runs work that is no request, such as a job or a test, for one tenant. */
export function asTenant<Result>(events: Dispatcher, tenant: string, work: () => Promise<Result>): Promise<Result> {
  return withChildContainer(events, (child) => {
    child.registerInstance(TENANT, tenant);
    return work();
  });
}

interface Carrier {
  capture(): string;
  restore(tenant: string, run: () => Promise<void>): Promise<void>;
}

/** The outbox's options that store the tenant with each job, and give it back to the job's listener. */
export function carryTenant(events: Dispatcher): Carrier {
  return {
    capture: () => requestContainer(events).resolve<string>(TENANT),
    restore: (tenant, run) => asTenant(events, tenant, run),
  };
}
