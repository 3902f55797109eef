import { quote } from '@tidings/dispatcher';
import { neverOffered } from '../declare/declarations.js';
import { onCheck } from './channel.js';

onCheck(() =>
  neverOffered().map(({ name, declaration }) => ({
    kind: 'unregisteredClass',
    listener: name,
    message: `The class of listener ${quote(name)} was loaded, but never registered. Give it to registerListeners, or list it as a provider in Nest.`,
    declaration,
  })),
);
