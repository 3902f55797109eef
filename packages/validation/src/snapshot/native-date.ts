/** The runtime's own `Date`. Fake timers may have replaced the global one, also before this module was loaded. */
export const NativeDate: DateConstructor = findNativeDate();

// Whatever a fake makes is a real date, or an instance of a subclass. Its last prototype before Object's is the real one.
function findNativeDate(): DateConstructor {
  let prototype: object = Object.getPrototypeOf(new Date(0));
  while (Object.getPrototypeOf(Object.getPrototypeOf(prototype))) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor as DateConstructor;
}
