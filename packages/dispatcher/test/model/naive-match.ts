/** The rule for patterns, word for word, with no thought for speed. */
export function naiveMatch(pattern: string, name: string) {
  const match = ([step, ...steps]: string[], segments: string[]): boolean => {
    if (step === undefined) return segments.length === 0;
    if (step === '**')
      return match(steps, segments) || (segments.length > 0 && match([step, ...steps], segments.slice(1)));
    return segments.length > 0 && (step === '*' || step === segments[0]) && match(steps, segments.slice(1));
  };
  return match(pattern.split('.'), name.split('.'));
}
