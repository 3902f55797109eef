const CLASS_NAME = /^[A-Z][\w$]*$/;
const NO_EVENTS = ['Object', 'Array', 'Promise', 'Set', 'Map', 'RegExp', 'Function'];

/** Other frameworks take an event's class, or an instance of it. For either, this shows how to define the event. */
export function adviceOnClass(value: unknown): string | undefined {
  const type: unknown = typeof value === 'object' ? value?.constructor : value;
  const name = typeof type === 'function' ? type.name : '';
  if (!CLASS_NAME.test(name) || NO_EVENTS.includes(name)) return undefined;
  const words = name.replace(/(?<=.)Event$/, '').replace(/(?<=[a-z\d])(?=[A-Z])/g, '.');
  const constant = name.charAt(0).toLowerCase() + name.slice(1);
  return (
    `The class ${name} can be an event's payload. Define the event once, as const ${constant} = ` +
    `defineEvent<${name}>('${words.toLowerCase()}'). Then listen to ${constant}, and call ` +
    `events.dispatch(${constant}, new ${name}(…)), or record ${constant}.with(new ${name}(…)).`
  );
}
