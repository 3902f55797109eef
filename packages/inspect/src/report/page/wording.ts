import type { DeliveryName } from '../model.js';
import { type Content, html } from './dom.js';

/** Each has a sign of its own, so that none is told by its colour alone. */
export const DELIVERIES: Record<DeliveryName, { readonly sign: string; readonly meaning: string }> = {
  inline: { sign: '●', meaning: 'during the dispatch' },
  afterCommit: { sign: '◆', meaning: 'once the transaction has committed' },
  afterRollback: { sign: '◇', meaning: 'if the transaction rolls back' },
  afterResponse: { sign: '▲', meaning: 'once the response is sent' },
  background: { sign: '○', meaning: 'after the commit, and nobody waits for it' },
  durable: { sign: '■', meaning: 'as a stored job, which survives a crash' },
};

export function deliveryBadge(delivery: DeliveryName): HTMLElement {
  const { sign, meaning } = DELIVERIES[delivery];
  const icon = html('span', { 'aria-hidden': 'true' }, `${sign} `);
  return html('span', { class: `badge ${delivery}`, title: `Runs ${meaning}.` }, icon, delivery);
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

export function duration(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(2)} s`;
  return `${ms.toFixed(ms < 10 ? 2 : ms < 100 ? 1 : 0)} ms`;
}

export function timeOfDay(epochMs: number): string {
  return new Date(epochMs).toLocaleTimeString([], { hourCycle: 'h23' });
}

export function heading(text: string): HTMLElement {
  return html('h1', { tabindex: -1 }, text);
}

export function quiet(...content: Content[]): HTMLElement {
  return html('p', { class: 'quiet' }, content);
}
