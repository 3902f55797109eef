import type { Request } from 'express';
import { currentRequest, withRequest } from 'tidings/nest';

/** Gives each job a request with the header that `Tenant` reads. */
export const carryTenant = {
  capture: (): unknown => currentRequest<Request>()?.headers['x-tenant'],
  restore: (tenant: unknown, run: () => Promise<void>) => withRequest({ headers: { 'x-tenant': tenant } }, run),
};
